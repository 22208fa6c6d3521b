import {
  getClientOptions,
  type SdkHeaderParameter,
  type SdkHttpOperation,
  type SdkPathParameter,
  type SdkQueryParameter,
} from "@azure-tools/typespec-client-generator-core";
import { getHeaderFieldOptions } from "@typespec/http";
import type { Binding, HeaderBinding, Request, UrlBinding, Value } from "../ir/requests.js";
import type { Services } from "../services.js";
import { warnUnsupported } from "../spec.js";
import { isModel, leavesOf } from "../types/graph.js";
import { delimited, delimiters } from "../types/scalars.js";
import type { Segments, Signature } from "./signature.js";

export type HttpParameter = SdkHttpOperation["parameters"][number];

export interface ParameterScope {
  readonly services: Services;
  readonly signature: Signature;
  readonly segmentsOf: (parameter: HttpParameter) => Segments | undefined;
}

export function isContentType(parameter: { kind: string; serializedName: string }): boolean {
  return (
    parameter.kind.endsWith("header") && parameter.serializedName.toLowerCase() === "content-type"
  );
}

/** A request's URL, headers and cookies. */
export function parametersOf(
  scope: ParameterScope,
  operation: SdkHttpOperation,
  parameters: readonly HttpParameter[],
): Omit<Request, "bodies"> {
  const urlValues: UrlBinding[] = [];
  const headers: HeaderBinding[] = [];
  const cookies: Binding[] = [];
  for (const parameter of parameters) {
    const binding = bind(scope, parameter);
    if (!binding || !isRouted(scope.services, operation, parameter)) continue;
    if (parameter.kind === "cookie") cookies.push(binding);
    else if (parameter.kind === "header")
      headers.push({ ...binding, style: headerStyle(scope.services, parameter, binding) });
    else
      urlValues.push({
        ...binding,
        mustBeChecked: isDroppable(parameter),
      });
  }
  const method = operation.verb.toUpperCase();
  const template = withEncodedLiterals(operation.uriTemplate);
  const scoped = scope.services.spec.settings.arm && /^\/\{\+[^}]+\}\/providers\//.test(template);
  return { method, template, scoped, urlValues, headers, cookies };
}

/** Of a path and a query parameter with one name, `@typespec/http` routes only one. */
function isRouted(
  { spec }: Services,
  { uriTemplate, parameters }: SdkHttpOperation,
  { kind, serializedName, __raw: raw }: HttpParameter,
): boolean {
  const namesakes = parameters.filter(
    (each) =>
      (each.kind === "path" || each.kind === "query") && each.serializedName === serializedName,
  );
  if ((kind !== "path" && kind !== "query") || namesakes.length === 1) return true;
  const queries = uriTemplate.match(/(?<=\{[?&])[^}]+/g) ?? [];
  const names = queries.join().replaceAll("*", "").split(",").map(decodeURIComponent);
  if (names.includes(serializedName) === (kind === "query")) return true;
  warnUnsupported(
    spec,
    raw,
    `The URL cannot have both a path and a query parameter named "${serializedName}"`,
    "This one is not sent. Rename the path parameter.",
  );
  return false;
}

/** A `#` in a route is text like any other: as a fragment it would swallow the query. */
function withEncodedLiterals(template: string): string {
  return template.replace(/\{[^{}]+\}|%[\da-f]{2}|[^\w!$&-;=?@[\]~]/giu, (match) =>
    /^(\{.+\}|%..)$/s.test(match) ? match : encodeURIComponent(match),
  );
}

export function bind(
  { services, signature, segmentsOf }: ParameterScope,
  parameter: HttpParameter,
): Binding | undefined {
  const segments = segmentsOf(parameter);
  if (!segments) return undefined;
  const { value: resolved, optional, type: given } = signature.resolve(segments);
  const isAccept = parameter.kind === "header" && /^accept$/i.test(parameter.serializedName);
  const value = isAccept ? withoutRepeats(resolved) : resolved;
  // The caller's type is the same, but only the HTTP parameter knows the encoding for its place.
  const declared = services.inputs.of(services.types.typeOf(parameter.type));
  const type = leavesOf(given).some(isModel) ? given : declared;
  return {
    wireName: parameter.serializedName,
    value,
    optional,
    conversion: services.conversions.writer(delimited(type, delimiterOf(parameter))),
  };
}

/** TCGC accepts a media type once for each body that has it. */
function withoutRepeats(accept: Value): Value {
  if (accept.kind !== "constant") return accept;
  return { ...accept, value: [...new Set(String(accept.value).split(", "))].join(", ") };
}

function delimiterOf(parameter: HttpParameter): string | undefined {
  if (parameter.kind === "query" && parameter.explode) return undefined;
  const format = "collectionFormat" in parameter ? parameter.collectionFormat : undefined;
  return delimiters[format ?? ""];
}

function isDroppable(parameter: SdkPathParameter | SdkQueryParameter): boolean {
  return parameter.kind === "path" && !parameter.optional && parameter.style !== "simple";
}

function headerStyle(
  { spec }: Services,
  parameter: SdkHeaderParameter,
  { conversion }: Binding,
): HeaderBinding["style"] {
  const isRecord = leavesOf(conversion.type).some(
    (leaf) => leaf.kind === "record" || isModel(leaf),
  );
  if (!isRecord) return "plain";
  if (isHeaderCollection(parameter)) return "prefix";
  const options = parameter.__raw && getHeaderFieldOptions(spec.program, parameter.__raw);
  return options?.explode ? "explodedRecord" : "record";
}

/** Azure Storage's way to declare `x-ms-meta-*`: a text header that clients see as a record. */
export function isHeaderCollection(
  header: Pick<SdkHeaderParameter, "type" | "decorators" | "__raw">,
): boolean {
  if (header.type.kind !== "dict") return false;
  return (
    header.__raw?.type.kind === "Scalar" ||
    getClientOptions(header, "headerCollectionPrefix") !== undefined
  );
}
