import type { ReplyBody, ReplyPart } from "../../model/ir/replies.js";
import type { RequestBody, RequestPart } from "../../model/ir/requests.js";
import { valueText } from "../api/values.js";
import { call, ref } from "../core/context.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { array, entry, lines, literal, member, object } from "../core/text.js";
import { typeText } from "../models/typeText.js";
import { operand, readText, writeText } from "../serializers/expressions.js";
import { xmlRootText, xmlTypeText } from "../serializers/XmlTables.js";

export function multipartBodyText(
  { guard, parts }: Extract<RequestBody, { format: "multipart" }>,
  type: string | false,
): string {
  const items = array(parts.map(requestPartText));
  return call(
    helpers.multipartBody,
    guard ? `${operand(valueText(guard))} ? ${items} : undefined` : items,
    type,
  );
}

function requestPartText(part: RequestPart): string {
  const value = valueText(part.value);
  if (part.repeated) {
    return `...${part.optional ? `(${value} ?? [])` : operand(value)}.map((item) => ${onePart(part, "item", false)})`;
  }
  const isGuarded = part.optional && (part.enveloped || part.format === "xml");
  return isGuarded
    ? `${operand(value)} ? ${onePart(part, value, false)} : undefined`
    : onePart(part, value, part.optional);
}

function onePart(part: RequestPart, item: string, optional: boolean): string {
  const name = part.name ?? "part";
  const value = writeText(part.conversion, part.enveloped ? `${item}.body` : item, {
    name,
    optional,
  });
  const headers = part.headers.map(({ wireName, name: property, constant, conversion }) =>
    entry(
      wireName,
      constant === undefined
        ? writeText(conversion, member(item, property), { name: property, optional: true })
        : literal(constant),
    ),
  );
  const { stringify } = jsonHelpers();
  const defaultType = {
    text: "text/plain",
    json: "application/json",
    mixed: part.contentType,
    xml: "",
    file: "application/octet-stream",
    bytes: "application/octet-stream",
  }[part.format];
  const settings = [
    part.contentType !== undefined &&
      part.contentType !== defaultType &&
      `contentType: ${literal(part.contentType)}`,
    headers.length > 0 && `headers: ${object(headers)}`,
    stringify &&
      (part.format === "json" || part.format === "mixed") &&
      `stringify: ${ref(stringify)}`,
  ];
  const maker = {
    text: helpers.textPart,
    xml: helpers.textPart,
    json: helpers.jsonPart,
    mixed: helpers.mixedPart,
    file: helpers.filePart,
    bytes: helpers.filePart,
  }[part.format];
  return call(
    maker,
    part.name === undefined ? "undefined" : literal(part.name),
    part.xml ? call(helpers.writeXml, value, xmlRootText(part.xml)) : value,
    settings.some(Boolean) && object(settings),
  );
}

/** The statements that read a multipart response and return it. */
export function multipartReplyText({
  type,
  parts,
}: Extract<ReplyBody, { format: "multipart" }>): string {
  const values = parts.map((part, index) => replyPartText(part, parts.slice(0, index)));
  const result =
    type.kind === "tuple"
      ? array(values)
      : call(
          helpers.withoutUndefined,
          object(parts.map((part, index) => entry(String(part.key), values[index] ?? ""))),
        );
  return lines([
    `const receivedParts = await ${call(helpers.readParts, "response")};`,
    `return ${result} as ${typeText(type)};`,
  ]);
}

function replyPartText(part: ReplyPart, before: readonly ReplyPart[]): string {
  // Parts with no name are known by their order alone.
  const position = before.filter((each) => each.name === undefined).length;
  const found =
    part.name === undefined
      ? `receivedParts.filter((part) => part.name === undefined).slice(${position})`
      : call(helpers.partsNamed, "receivedParts", literal(part.name));
  const body = partBodyText(part);
  const headers = part.headers
    .filter((header) => header.constant === undefined)
    .map(({ name, wireName, conversion }) =>
      entry(name, readText(conversion, member("part.headers", wireName.toLowerCase()))),
    );
  const all = `${found}.map((part) => ${part.enveloped ? call(helpers.withoutUndefined, object([`body: ${body}`, ...headers])) : body})`;
  return part.repeated ? all : `${all}[0]`;
}

function partBodyText({ format, conversion, xml }: ReplyPart): string {
  const { parse } = jsonHelpers();
  if (format === "file" || format === "bytes") return call(helpers.partFile, "part");
  if (xml)
    return readText(conversion, call(helpers.parseXml, "part.text()", xmlTypeText(xml.type)));
  if (format === "text") return readText(conversion, "part.text()");
  if (format === "mixed")
    return readText(conversion, call(helpers.parseJsonOrText, "part.text()", parse && ref(parse)));
  return readText(conversion, `${parse ? ref(parse) : "JSON.parse"}(part.text())`);
}
