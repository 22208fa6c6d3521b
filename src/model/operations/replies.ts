import {
  getClientType,
  type SdkHttpErrorResponse,
  type SdkHttpResponse,
  type SdkServiceResponseHeader,
  type SdkSseMetadata,
  type SdkType,
} from "@azure-tools/typespec-client-generator-core";
import type { Operation as SpecOperation } from "@typespec/compiler";
import type { HttpPayloadBody } from "@typespec/http";
import { valueKindOf } from "../conversions/shapes.js";
import type { EventsBody, Reply, ReplyBody, ReplyHeader, ValueBody } from "../ir/replies.js";
import type { Type } from "../ir/types.js";
import { camelCase, cased } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import type { ReadingServices } from "../services.js";
import { docsOf } from "../spec.js";
import { leavesOf, pushTo, withoutNull } from "../types/graph.js";
import { isJsonLines } from "./body.js";
import { formatOf, formatsOf, isJson, type Format } from "./formats.js";
import { multipartReply } from "./multipart.js";
import { isHeaderCollection } from "./parameters.js";
import { propertiesOf } from "./paths.js";

type Response = SdkHttpResponse | SdkHttpErrorResponse;

/** The ways in which one status's response is read, the default last. */
export function repliesOf(
  services: ReadingServices,
  response: SdkHttpResponse,
  operation: SpecOperation,
): Reply[] {
  return bodiesOf(services, response, operation).map(({ body, mediaTypes }) => ({
    statuses: [response.statusCodes],
    mediaTypes,
    body,
    headers: headersOf(
      services,
      response.headers,
      "conversion" in body ? body.conversion.type : undefined,
    ),
  }));
}

export function bodiesOf(
  services: ReadingServices,
  response: Response,
  operation: SpecOperation,
): { body: ReplyBody; mediaTypes: readonly string[] }[] {
  const { type, contentTypes: mediaTypes = [], sseMetadata, streamMetadata } = response;
  if (!type) return [{ body: { format: "none" }, mediaTypes }];

  const declared = response.__raw.responses.flatMap((each) => each.body ?? []);
  const kinds = new Set(declared.map((body) => `${body.bodyKind} ${body.contentTypes.join()}`));
  const [first] = declared;
  // TCGC merges a status's bodies into one union, which loses what media type each has.
  const contents =
    kinds.size > 1
      ? mergeByMediaType(services, declared, operation)
      : [{ declared: first, source: type, mediaTypes }];

  const bodies = contents.flatMap(({ declared: payload, source, mediaTypes: own }) => {
    const only = (body: ReplyBody) => [{ body, mediaTypes: own }];
    if (sseMetadata && own.some((each) => /event-stream/i.test(each)))
      return only(eventsOf(services, sseMetadata));
    if (streamMetadata && own.some(isJsonLines)) {
      const conversion = services.conversions.reader(
        services.types.typeOf(streamMetadata.streamType),
      );
      return only({ format: "jsonLines", conversion });
    }
    if (payload?.bodyKind === "multipart") return only(multipartReply(services, source, payload));
    if (payload?.bodyKind === "file") return only(binary(services));
    return formatsOf(services.types.typeOf(source), own).map(([format, accepted]) => ({
      body: format === "binary" ? binary(services) : valueBody(services, source, format),
      mediaTypes: accepted,
    }));
  });
  return bodies.sort((a, b) => Number(a.body.format === "json") - Number(b.body.format === "json"));
}

function mergeByMediaType(
  { spec }: ReadingServices,
  bodies: readonly HttpPayloadBody[],
  operation: SpecOperation,
) {
  const groups = new Map<string, HttpPayloadBody[]>();
  for (const body of bodies) pushTo(groups, body.contentTypes.join(), body);
  return [...groups.values()].map((group) => {
    const variants = group.map((body) => getClientType(spec.tcgc, body.type, operation));
    return {
      declared: group[0],
      source: unionOf(variants, operation.name),
      mediaTypes: group[0]?.contentTypes ?? [],
    };
  });
}

function unionOf(variants: SdkType[], name: string): SdkType {
  const [first, ...others] = variants;
  if (first && others.length === 0) return first;
  const flags = { isGeneratedName: true, isExactName: false, access: "public", usage: 0 } as const;
  const identity = { name: `${name}Response`, namespace: "", crossLanguageDefinitionId: name };
  return { kind: "union", variantTypes: variants, decorators: [], ...identity, ...flags };
}

function binary({ spec }: ReadingServices): ReplyBody {
  return { format: spec.settings.wrapResults ? "binary" : "bytes" };
}

export function valueBody(
  services: ReadingServices,
  source: SdkType,
  format: Exclude<Format, "binary">,
): ValueBody {
  const type = services.types.typeOf(source);
  if (format === "text") return { format, conversion: services.conversions.textReader(type) };
  const conversion = services.conversions.reader(type);
  if (format === "xml") return { format, conversion, xml: services.xml.type(source) };
  return format === "form"
    ? { format, conversion, fields: formFields(type) }
    : { format, conversion };
}

/** The fields of a form that are not plain text, in the terms of the runtime's `readForm`. */
function formFields(model: Type): Record<string, string> {
  const fields = propertiesOf(model).flatMap(({ wireName, type }) => {
    const value = withoutNull(type);
    const item = value.kind === "array" && value.delimiter === undefined ? value.item : undefined;
    const kind = valueKindOf(leavesOf(item ?? value)[0] ?? value, "read") ?? "string";
    const field = (kind === "object" || kind === "array" ? "json" : kind) + (item ? "[]" : "");
    return field === "string" ? [] : [[wireName, field] as const];
  });
  return Object.fromEntries(fields);
}

function eventsOf({ types, conversions }: ReadingServices, { events }: SdkSseMetadata): EventsBody {
  const isMarker = (event: (typeof events)[number]) =>
    event.isTerminalEvent && event.payloadType.kind === "constant";
  const byName = new Map<string, typeof events>();
  for (const event of events.filter((each) => !isMarker(each))) {
    pushTo(byName, event.eventType ?? "message", event);
  }
  const isText = ({ payloadType, payloadContentType }: (typeof events)[number]) =>
    formatOf(types.typeOf(payloadType), payloadContentType ?? "text/plain") === "text";
  return {
    format: "events",
    events: Array.from(byName, ([name, variants]) => {
      const type = types.typeOf(
        unionOf(
          variants.map((event) => event.payloadType),
          `${name}Event`,
        ),
      );
      if (variants.every(isText))
        return { name, format: "text", conversion: conversions.textReader(type) };
      return {
        name,
        format: variants.some(isText) ? "either" : "json",
        conversion: conversions.reader(type),
      };
    }),
    terminalData: events.flatMap(({ isTerminalEvent, payloadType, payloadContentType }) => {
      if (!isTerminalEvent || payloadType.kind !== "constant") return [];
      return isJson(payloadContentType ?? "")
        ? JSON.stringify(payloadType.value)
        : String(payloadType.value);
    }),
    terminalEvents: Array.from(byName)
      .filter(([, variants]) => variants.every((event) => event.isTerminalEvent))
      .map(([name]) => name),
  };
}

/** The headers that the body's model declares, and with `include-headers-in-response` all. */
export function headersOf(
  { spec, types, conversions }: ReadingServices,
  headers: readonly SdkServiceResponseHeader[],
  body: Type | undefined,
): ReplyHeader[] {
  if (headers.length === 0) return [];
  const properties = body && body.kind !== "union" ? propertiesOf(body) : [];
  const names = new NameScope();
  for (const name of [
    "body",
    "blobBody",
    "readableStreamBody",
    "then",
    ...properties.map((each) => each.name),
  ]) {
    if (!names.has(name)) names.take(name);
  }
  const distinct = new Map(headers.map((header) => [header.serializedName.toLowerCase(), header]));
  return [...distinct.values()].flatMap((header) => {
    const own = properties.find(
      (property) => property.metadata && property.specName === header.name,
    );
    if (!own && !spec.settings.options["include-headers-in-response"]) return [];
    const type = types.typeOf(header.type);
    const prefix = isHeaderCollection(header);
    return {
      name: own?.name ?? names.take(cased(header, camelCase)),
      wireName: header.serializedName,
      type,
      optional: header.optional,
      docs: docsOf(spec, header),
      conversion: prefix ? conversions.reader(type) : conversions.textReader(type),
      prefix,
      inModel: own !== undefined,
    };
  });
}
