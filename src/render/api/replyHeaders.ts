import type { ReplyHeader } from "../../model/ir/replies.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { array, entry, literal, object } from "../core/text.js";
import { readText } from "../serializers/expressions.js";
import { headerPrefix } from "./request.js";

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

export function headersText(headers: readonly ReplyHeader[]): string {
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
