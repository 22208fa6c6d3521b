import type { EventsBody, ServerEvent } from "../../model/ir/replies.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { parsed, parsedOrText } from "../core/json.js";
import { array, entry, literal, object } from "../core/text.js";
import { readText } from "../serializers/expressions.js";

export function eventsText({ events, terminalData, terminalEvents }: EventsBody): string {
  const readers = events.map((event) => entry(event.name, `(data) => ${dataText(event)}`));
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

function dataText({ format, conversion }: ServerEvent): string {
  if (format === "json") return readText(conversion, parsed("data"));
  if (format === "either") return readText(conversion, parsedOrText("data"));
  return conversion.type.kind === "string" ? "data" : readText(conversion, "data");
}
