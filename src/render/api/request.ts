import type { Operation } from "../../model/ir/operations.js";
import type { Status } from "../../model/ir/replies.js";
import type { Content, HeaderBinding, Request, RequestBody } from "../../model/ir/requests.js";
import { call, ref } from "../core/context.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { placed } from "../core/layout.js";
import { array, entry, literal, object } from "../core/text.js";
import { multipartBodyText } from "../multipart/parts.js";
import { operand, writeFunction } from "../serializers/expressions.js";
import { xmlRootText } from "../serializers/XmlTables.js";
import { urlText } from "../uri-template/url.js";
import { boundText, valueText } from "./values.js";

/** The object that the runtime's `send` takes. */
export function requestText({ request, statuses, errors, result }: Operation): string {
  const headers = [...request.headers.map(headerEntry), cookieEntry(request)];
  return object([
    `\nmethod: ${literal(request.method)}`,
    `url: ${urlText(request)}`,
    headers.some(Boolean) && `headers: ${object(headers)}`,
    request.bodies.length > 0 && `body: ${bodiesText(request)}`,
    statuses.length > 0 && `statuses: ${statusesText(statuses)}`,
    errorsEntry(errors),
    "stream" in result && result.stream && "stream: true",
  ]);
}

export function statusesText(statuses: readonly Status[]): string {
  return array(
    statuses.map((status) =>
      typeof status === "number"
        ? `${status}`
        : `...${call(helpers.statusRange, `${status.start}`, `${status.end}`)}`,
    ),
  );
}

export function errorsEntry(errors: Operation["errors"]): string | false {
  const entries = errors.map(
    ({ status, reader }) =>
      `${/^\w+$/.test(status) ? status : literal(status)}: ${ref(placed("errors", reader))}`,
  );
  return entries.length > 0 && `errors: ${object(entries)}`;
}

function headerEntry(header: HeaderBinding): string {
  const value = boundText(header);
  const name = header.wireName.toLowerCase();
  if (header.style === "prefix")
    return `...${call(helpers.prefixedHeaders, literal(headerPrefix(name)), value)}`;
  if (header.style === "plain") return entry(name, value);
  return entry(
    name,
    call(helpers.headerRecord, value, header.style === "explodedRecord" && "true"),
  );
}

export function headerPrefix(name: string): string {
  return name.endsWith("-") ? name : `${name}-`;
}

function cookieEntry({ cookies }: Request): string | false {
  const values = cookies.map((cookie) => entry(cookie.wireName, boundText(cookie)));
  return values.length > 0 && `cookie: ${call(helpers.cookieHeader, object(values))}`;
}

function bodiesText({ bodies, contentType }: Request): string {
  const chosen = contentType && valueText(contentType);
  const alternatives = contentType?.kind === "constant" || !chosen ? bodies.slice(-1) : bodies;
  const texts = alternatives.map((body, index) => {
    const text = bodyText(
      body,
      contentType?.kind === "constant" ? String(contentType.value) : body.mediaTypes[0],
      chosen,
    );
    if (index === alternatives.length - 1) return text;
    return `${body.mediaTypes.map((each) => `${operand(chosen ?? "")} === ${literal(each)}`).join(" || ")} ? ${text} :`;
  });
  return texts.join(" ");
}

function contentText(content: Content): string {
  return "fields" in content
    ? object(content.fields.map((field) => entry(field.wireName, boundText(field))))
    : boundText(content);
}

function bodyText(
  body: RequestBody,
  mediaType: string | undefined,
  chosen: string | undefined,
): string {
  const unless = (usual: string) =>
    mediaType !== undefined &&
    mediaType !== usual &&
    !mediaType.includes("*") &&
    literal(mediaType);
  if (body.format === "multipart")
    return multipartBodyText(
      body,
      body.mediaTypes.length > 1 && chosen ? chosen : unless("multipart/form-data"),
    );
  if (body.format === "jsonLines") {
    const { value, conversion } = body.content;
    const { stringify } = jsonHelpers();
    const write = conversion.kind === "none" ? "(item) => item" : writeFunction(conversion, "item");
    const type = unless("application/jsonl") || (stringify && literal("application/jsonl"));
    return call(helpers.jsonLinesBody, valueText(value), write, type, stringify && ref(stringify));
  }
  const content = contentText(body.content);
  switch (body.format) {
    case "json":
      return call(jsonHelpers().body, content, unless("application/json"));
    case "xml":
      return call(helpers.xmlBody, content, xmlRootText(body.root), unless("application/xml"));
    case "form":
      return call(helpers.formBody, content);
    case "formData":
      return call(helpers.formDataBody, content, unless("multipart/form-data"));
    case "text":
      return call(helpers.textBody, content, unless("text/plain"));
    case "binary":
      return call(helpers.binaryBody, content, unless("") || literal("application/octet-stream"));
    case "file":
      return call(helpers.fileBody, content, array(body.mediaTypes.map(literal)));
  }
}
