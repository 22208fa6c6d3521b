import type { PlainResult } from "../../model/ir/operations.js";
import {
  isValueFormat,
  type EventsBody,
  type Reply,
  type ReplyBody,
  type ReplyHeader,
  type ServerEvent,
  type Status,
  type ValueBody,
} from "../../model/ir/replies.js";
import { call, ref } from "../core/context.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { array, data, entry, lines, literal, object } from "../core/text.js";
import { readText } from "../serializers/expressions.js";
import { xmlTypeText } from "../serializers/XmlTables.js";
import { multipartReplyText } from "./multipart.js";
import { headerPrefix, statusesText } from "./request.js";

/** The statements that turn `response` into an operation's result. There are none for `void`. */
export function repliesText(result: PlainResult): string {
  const { replies } = result;
  if (replies.every(({ body, headers }) => body.format === "none" && headers.length === 0))
    return "";
  return lines(
    replies.map((reply, index) => {
      const text = replyText(reply, result);
      return index === replies.length - 1 ? text : `if (${conditionOf(reply)}) {\n${text}\n}`;
    }),
  );
}

function conditionOf({ statuses, when }: Reply): string {
  const tests = [
    when.status && statusTest(statuses),
    when.empty && `!${call(helpers.hasBody, "response")}`,
    when.mediaTypes.length > 0 && mediaTypeTest(when.mediaTypes),
  ];
  return tests.filter(Boolean).join(" && ") || statusTest(statuses);
}

function statusTest(statuses: readonly Status[]): string {
  const [first] = statuses;
  return statuses.length === 1 && typeof first === "number"
    ? `response.status === ${first}`
    : `${statusesText(statuses)}.includes(response.status)`;
}

export function mediaTypeTest(mediaTypes: readonly string[]): string {
  return call(helpers.hasMediaType, "response", ...mediaTypes.map(literal));
}

function replyText({ body, headers }: Reply, { wrapped, stream }: PlainResult): string {
  // Reading to the end frees the connection, even where nothing is wanted of the body.
  const buffering = stream && needsText(body) && `await ${call(helpers.bufferText, "response")};`;
  const picking =
    body.format === "multipart" &&
    `const receivedParts = await ${call(helpers.pickParts, "response")};`;
  return lines([buffering, picking, `return ${resultText(body, headers, wrapped)};`]);
}

function needsText({ format }: ReplyBody): boolean {
  return ["none", "json", "xml", "form", "text"].includes(format);
}

function resultText(body: ReplyBody, headers: readonly ReplyHeader[], wrapped: boolean): string {
  if (body.format === "none") return headers.length > 0 ? headersText(headers) : "undefined";
  const value = bodyText(body);
  if (!isValueFormat(body.format)) {
    return headers.length > 0 ? `Object.assign(${value}, ${headersText(headers)})` : value;
  }
  if (!wrapped) return withHeaders(value, headers);
  const inModel = headers.filter((header) => header.inModel);
  const beside = headers.filter((header) => !header.inModel);
  return object([
    `body: ${withHeaders(value, inModel)}`,
    beside.length > 0 && `...${headersText(beside)}`,
  ]);
}

function bodyText(body: ReplyBody): string {
  switch (body.format) {
    case "none":
      return "undefined";
    case "constant":
      return literal(body.value);
    case "binary":
      return call(helpers.readBinary, "response");
    case "bytes":
      return `await ${call(helpers.readBytes, "response")}`;
    case "jsonLines": {
      const read = `(data) => ${readText(body.conversion, parsed("data"))}`;
      return call(helpers.readJsonLines, "context", "options", "response", read);
    }
    case "events":
      return eventsText(body);
    case "multipart":
      return multipartReplyText(body);
    default:
      return valueBodyText(body, "response");
  }
}

/** An expression that reads a response whose text has arrived. */
export function valueBodyText(
  body: ValueBody,
  response: string,
  check: (json: string) => string = (json) => json,
): string {
  return readText(body.conversion, check(wireText(body, response)));
}

function wireText(body: ValueBody, response: string): string {
  switch (body.format) {
    case "json":
      return call(jsonHelpers().read, response);
    case "xml":
      return call(helpers.readXml, response, xmlTypeText(body.xml));
    case "form":
      return call(helpers.readForm, response, data(body.fields));
    case "text":
      return call(helpers.readScalar, response, body.conversion.type.kind === "nullable" && "true");
  }
}

/** A model with the headers of `response` in their places. */
export function withHeaders(model: string | undefined, headers: readonly ReplyHeader[]): string {
  const own = headers.filter((header) => header.parents.length === 0);
  let text = model ?? "{}";
  if (own.length > 0) {
    text = model ? object([`...(${model})`, `...${headersText(own)}`]) : headersText(own);
  }
  for (const header of headers.filter((each) => each.parents.length > 0)) {
    const path = array([...header.parents, header.name].map(literal));
    text = call(helpers.withValue, text, path, headerText(header));
  }
  return text;
}

function headersText(headers: readonly ReplyHeader[]): string {
  const entries = headers.map((header) => entry(header.name, headerText(header)));
  return call(helpers.withoutUndefined, object(entries));
}

function headerText({ wireName, conversion, prefix }: ReplyHeader): string {
  if (prefix) {
    const record = call(helpers.readPrefixedHeaders, "response", literal(headerPrefix(wireName)));
    return readText(conversion, record);
  }
  const text = `response.headers.get(${literal(wireName.toLowerCase())})`;
  const isRecord = conversion.type.kind === "record" || conversion.type.kind === "model";
  return readText(conversion, isRecord ? call(helpers.readHeaderRecord, text) : text);
}

function parsed(text: string): string {
  const { parse } = jsonHelpers();
  return `${parse ? ref(parse) : "JSON.parse"}(${text})`;
}

function eventReader({ format, conversion }: ServerEvent): string {
  if (format === "json") return `(data) => ${readText(conversion, parsed("data"))}`;
  if (format === "text") {
    return `(data) => ${conversion.type.kind === "string" ? "data" : readText(conversion, "data")}`;
  }
  const { parse } = jsonHelpers();
  return `(data) => ${readText(conversion, call(helpers.parseJsonOrText, "data", parse && ref(parse)))}`;
}

function eventsText({ events, terminalData, terminalEvents }: EventsBody): string {
  const readers = events.map((event) => entry(event.name, eventReader(event)));
  const terminal = [
    terminalData.length > 0 && `data: ${array(terminalData.map(literal))}`,
    terminalEvents.length > 0 && `events: ${array(terminalEvents.map(literal))}`,
  ];
  return call(
    helpers.readEvents,
    "context",
    "options",
    "response",
    object(readers),
    terminal.some(Boolean) && object(terminal),
  );
}
