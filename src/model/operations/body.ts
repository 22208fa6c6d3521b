import type { SdkBodyParameter, SdkModelType } from "@azure-tools/typespec-client-generator-core";
import { resolveRequestVisibility, type HttpOperation } from "@typespec/http";
import { isMergePatch } from "@typespec/http/experimental/merge-patch";
import type { View } from "../conversions/views.js";
import type { Binding, Content, RequestBody } from "../ir/requests.js";
import { lifecycle, type Type } from "../ir/types.js";
import type { Services } from "../services.js";
import { isModel, withoutNull } from "../types/graph.js";
import { orNull, wireNameOf } from "../types/models.js";
import { uploadType } from "../types/parts.js";
import { delimited, delimiters } from "../types/scalars.js";
import { formatsOf } from "./formats.js";
import { requestParts, tupleType } from "./multipart.js";
import type { Input, Method, Segments, Signature } from "./signature.js";

/** What a body asks of the signature, and how to bind it once there is one. */
export interface BodyPlan {
  /** The inputs that the body is made from. */
  readonly roots: readonly Input[];
  readonly types: ReadonlyMap<Input, Type>;
  /** Whether the body's value brings its content type, so that none is asked for beside it. */
  readonly carriesContentType: boolean;
  bind(signature: Signature): RequestBody[];
}

export function planBody(services: Services, method: Method, body: SdkBodyParameter): BodyPlan {
  const http = method.operation.__raw;
  const spread = isSpread(body, http);
  const [whole = []] = body.methodParameterSegments;
  const roots = body.methodParameterSegments.flatMap((segments) => segments.slice(0, 1));
  const mediaTypes = body.contentTypes;
  const view = viewOf(services, http);
  const [root] = whole;

  /** A plan for a body that the caller gives as one value of a type of our choosing. */
  const retyped = (
    type: Type,
    bind: (signature: Signature, content: Binding) => RequestBody,
  ): BodyPlan => {
    const segments = type.kind === "items" ? whole.slice(0, 1) : whole;
    return {
      roots,
      types: new Map(root && segments.length === 1 ? [[root, type]] : []),
      carriesContentType: type.kind === "items" || (type.kind === "file" && type.form === "upload"),
      bind: (signature) => [
        bind(signature, bindValue(services, signature, segments, "", view, type)),
      ],
    };
  };

  const declared = http.parameters.body;
  const streamed =
    body.streamMetadata && mediaTypes.some(isJsonLines)
      ? body.streamMetadata.streamType
      : undefined;
  if (streamed) {
    const type = services.inputs.of(services.types.typeOf(streamed));
    return retyped({ kind: "items", type }, (_, content) => ({
      format: "jsonLines",
      mediaTypes,
      content,
    }));
  }
  if (declared?.bodyKind === "file" && !spread) {
    const type = uploadType(declared.contentTypeProperty, undefined, mediaTypes);
    return retyped(type, (_, content) => ({ format: "file", mediaTypes, content }));
  }
  if (declared?.bodyKind === "multipart") {
    const tuple =
      declared.multipartKind === "tuple" ? tupleType(services, declared.parts, false) : undefined;
    return {
      roots,
      types: new Map(root && tuple ? [[root, tuple]] : []),
      carriesContentType: false,
      bind: (signature) => [
        {
          format: "multipart",
          mediaTypes,
          ...requestParts(services, signature, body, declared, spread),
        },
      ],
    };
  }

  const type = services.inputs.of(services.types.typeOf(body.type));
  const formats = formatsOf(type, mediaTypes);
  const isBinary = formats.every(([format]) => format === "binary");
  // The azure flavor's callers pass bytes, and its types say so.
  const takesStreams = isBinary && !spread && services.spec.settings.flavor.streamedBodies;
  const types = new Map<Input, Type>(patchTypes(services, body, spread));
  if (takesStreams && root && whole.length === 1)
    types.set(root, { kind: "file", form: "contents" });

  return {
    roots,
    types,
    carriesContentType: false,
    bind(signature) {
      if (declared?.bodyKind === "file") {
        const contents =
          body.methodParameterSegments.find((each) => each.at(-1)?.name === "contents") ?? whole;
        const content = bindValue(services, signature, contents, "", view, { kind: "unknown" });
        return [{ format: "binary", mediaTypes, content }];
      }
      return formats.map(([format, accepted]): RequestBody => {
        const content: Content =
          spread && body.type.kind === "model"
            ? { fields: spreadFields(services, signature, body, body.type, view) }
            : bindValue(
                services,
                signature,
                whole,
                "",
                view,
                format === "binary" ? { kind: "unknown" } : undefined,
                type,
              );
        if (format !== "xml") return { format, mediaTypes: accepted, content };
        const xmlRoot = services.xml.root(body.type, body.serializationOptions.xml);
        return { format, mediaTypes: accepted, content, root: xmlRoot };
      });
    },
  };
}

export function isJsonLines(mediaType: string): boolean {
  return /(jsonl|ndjson|json-?lines)/i.test(mediaType);
}

/** Whether the caller gives the body's properties one by one. */
function isSpread(body: SdkBodyParameter, http: HttpOperation): boolean {
  if (body.type.kind !== "model") return false;
  const [first, ...others] = body.methodParameterSegments;
  if (!first || others.length > 0) return true;
  return first.at(-1)?.type !== body.type && http.parameters.body?.property === undefined;
}

function viewOf({ spec }: Services, http: HttpOperation): View {
  const { body } = http.parameters;
  const visibility =
    resolveRequestVisibility(spec.program, http.operation, http.verb) & lifecycle.all;
  return {
    visibility: (spec.settings.flavor.filtersByVerb && visibility) || lifecycle.all,
    keepsMetadata: body?.bodyKind === "single" && body.isExplicit,
  };
}

/** With `encoded`, the type as the body declares it, which alone knows how a scalar is encoded. */
function bindValue(
  { conversions }: Services,
  signature: Signature,
  segments: Segments,
  wireName: string,
  view: View,
  forced?: Type,
  encoded?: Type,
): Binding {
  const { value, type, optional } = signature.resolve(segments);
  const given = type.kind === "patch" || isModel(withoutNull(type)) ? type : (encoded ?? type);
  const conversion = conversions.writer(forced ?? given, view);
  return { wireName, value, optional, conversion, ...(type.kind === "patch" && { partial: true }) };
}

function spreadFields(
  services: Services,
  signature: Signature,
  body: SdkBodyParameter,
  model: SdkModelType,
  view: View,
): Binding[] {
  return spreadSegments(body, model).map(([property, segments]) => {
    const declared = services.inputs.of(services.types.typeOf(property.type));
    const type = delimited(declared, property.encode && delimiters[property.encode]);
    return bindValue(services, signature, segments, wireNameOf(property), view, undefined, type);
  });
}

/** Pairs the properties of a spread body with the inputs that give them. */
export function spreadSegments(
  body: SdkBodyParameter,
  model: SdkModelType,
): [SdkModelType["properties"][number], Segments][] {
  const all = body.methodParameterSegments;
  const byName = new Map(all.map((segments) => [segments.at(-1)?.name, segments]));
  const properties = allProperties(model);
  return properties.flatMap((property, index) => {
    const segments =
      byName.get(property.name) ?? (all.length === properties.length ? all[index] : undefined);
    return segments ? [[property, segments]] : [];
  });
}

export function allProperties(model: SdkModelType): SdkModelType["properties"] {
  const inherited = model.baseModel ? allProperties(model.baseModel) : [];
  return [
    ...new Map([...inherited, ...model.properties].map((each) => [each.name, each])).values(),
  ];
}

/** A plain merge patch reuses models that know nothing of `null`, so its inputs are widened. */
function patchTypes(services: Services, body: SdkBodyParameter, spread: boolean): [Input, Type][] {
  const { spec, inputs, types } = services;
  const raw = body.type.__raw;
  const isPlainPatch =
    body.contentTypes.some((mediaType) => /merge-patch/i.test(mediaType)) &&
    !(raw?.kind === "Model" && isMergePatch(spec.program, raw));
  if (!isPlainPatch || spec.settings.ignoreNullableOnOptional) return [];
  return body.methodParameterSegments.flatMap(([input, ...rest]): [Input, Type][] => {
    if (!input || rest.length > 0) return [];
    const type = inputs.of(types.typeOf(input.type));
    const nullable = spread && input.optional ? orNull(type) : type;
    const { kind } = withoutNull(type);
    const isObject = kind === "model" || kind === "family" || kind === "record";
    return [[input, isObject ? { kind: "patch", type: nullable } : nullable]];
  });
}
