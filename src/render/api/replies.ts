import type { PlainResult } from "../../model/ir/operations.js";
import type { EventsBody, Reply, ReplyHeader, ValueBody } from "../../model/ir/replies.js";
import { call, ref } from "../core/context.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { array, data, entry, lines, literal, object } from "../core/text.js";
import { multipartReplyText } from "../multipart/parts.js";
import { readText } from "../serializers/expressions.js";
import { xmlTypeText } from "../serializers/XmlTables.js";
import { headerPrefix, statusesText } from "./request.js";

/** The statements that turn `response` into an operation's result. There are none for `void`. */
export function repliesText(result: PlainResult): string {
  const { replies } = result;
  if (replies.every(({ body, headers }) => body.format === "none" && headers.length === 0))
    return "";
  return lines(
    replies.map((reply, index) => {
      const text = replyText(reply, result);
      return index === replies.length - 1
        ? text
        : `if (${conditionOf(reply, replies.slice(index + 1))}) {\n${text}\n}`;
    }),
  );
}

function conditionOf({ statuses, mediaTypes }: Reply, later: readonly Reply[]): string {
  const rivals = later.flatMap((reply) => reply.statuses);
  const [first] = statuses;
  const byStatus =
    statuses.length === 1 && typeof first === "number"
      ? `response.status === ${first}`
      : `${statusesText(statuses)}.includes(response.status)`;
  const sharesStatus = rivals.some((status) => statuses.includes(status));
  if (!sharesStatus || mediaTypes.length === 0) return byStatus;
  const byType = call(helpers.hasMediaType, "response", ...mediaTypes.map(literal));
  return rivals.every((status) => statuses.includes(status)) ? byType : `${byStatus} && ${byType}`;
}

function replyText({ body, headers }: Reply, { wrapped, stream }: PlainResult): string {
  const returned = (value: string, isValue: boolean) => {
    const own = isValue && wrapped ? `body: ${value}` : `...(${value})`;
    if (headers.length > 0)
      return `return ${object([value && own, `...${headersText(headers)}`])};`;
    return `return ${isValue && wrapped ? object([own]) : value};`;
  };
  switch (body.format) {
    case "none":
      return headers.length > 0
        ? `return ${headersText(headers)};`
        : stream
          ? `await ${call(helpers.bufferText, "response")};\nreturn undefined;`
          : "return undefined;";
    case "constant":
      return returned(literal(body.value), true);
    case "binary":
      return returned(call(helpers.readBinary, "response"), false);
    case "bytes":
      return returned(call(helpers.readBytes, "response"), false);
    case "jsonLines":
      return returned(
        call(
          helpers.readJsonLines,
          "context",
          "options",
          "response",
          `(data) => ${readText(body.conversion, parsed("data"))}`,
        ),
        false,
      );
    case "events":
      return returned(eventsText(body), false);
    case "multipart":
      return multipartReplyText(body);
    case "text":
      return returned(
        readText(body.conversion, `(await ${call(helpers.readScalar, "response")})`),
        true,
      );
    default:
      return returned(
        valueBodyText(body, stream ? `await ${call(helpers.bufferText, "response")}` : "response"),
        true,
      );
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
      return `${response}.bodyAsText`;
  }
}

export function headersText(headers: readonly ReplyHeader[]): string {
  const entries = headers.map(({ name, wireName, conversion, prefix }) => {
    const text = prefix
      ? call(helpers.readPrefixedHeaders, "response", literal(headerPrefix(wireName)))
      : `response.headers.get(${literal(wireName.toLowerCase())})`;
    return entry(name, readText(conversion, text));
  });
  return call(helpers.withoutUndefined, object(entries));
}

function parsed(text: string): string {
  const { parse } = jsonHelpers();
  return `${parse ? ref(parse) : "JSON.parse"}(${text})`;
}

function eventsText({ events, terminalData, terminalEvents }: EventsBody): string {
  const { parse } = jsonHelpers();
  const readers = events.map(({ name, format, conversion }) => {
    if (format === "text")
      return entry(
        name,
        `(data) => ${conversion.kind === "none" ? "data" : readText(conversion, "data")}`,
      );
    const json =
      format === "json"
        ? parsed("data")
        : call(helpers.parseJsonOrText, "data", parse && ref(parse));
    return entry(name, `(data) => ${readText(conversion, json)}`);
  });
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
