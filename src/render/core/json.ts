import { call, ref, useSdk } from "./context.js";
import { helpers } from "./helpers.js";
import type { Export } from "./imports.js";

/** The JSON helpers that this SDK uses. `parse` and `stringify` are set where `JSON`'s will not do. */
export function jsonHelpers(): { read: Export; body: Export; parse?: Export; stringify?: Export } {
  if (!useSdk().exactJson) return { read: helpers.readJson, body: helpers.jsonBody };
  return {
    read: helpers.readExactJson,
    body: helpers.exactJsonBody,
    parse: helpers.parseExactJson,
    stringify: helpers.stringifyExactJson,
  };
}

export function parsed(text: string): string {
  const { parse } = jsonHelpers();
  return parse ? call(parse, text) : `JSON.parse(${text})`;
}

/** For text that is JSON only where it parses as such. */
export function parsedOrText(text: string): string {
  const { parse } = jsonHelpers();
  return call(helpers.parseJsonOrText, text, parse && ref(parse));
}

export function stringified(value: string): string {
  const { stringify } = jsonHelpers();
  return stringify ? call(stringify, value) : `JSON.stringify(${value})`;
}
