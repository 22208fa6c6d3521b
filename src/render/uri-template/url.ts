import type { Endpoint } from "../../model/ir/clients.js";
import type { Request, UrlBinding } from "../../model/ir/requests.js";
import { boundText } from "../api/values.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { entry, literal, object } from "../core/text.js";

/** A request's path and query. */
export function urlText(request: Request): string {
  const { template, urlValues } = request;
  if (urlValues.length === 0) return literal(template);
  const values = object(urlValues.map((binding) => entry(binding.wireName, checked(binding))));
  return call(helpers[expanderOf(request)], literal(template), values, "options");
}

const pathOfLevelOne = /^\/([\w/.~:-]|\{\w+\})*$/;
const singleValued = new Set(["string", "number", "bigint", "boolean", "literal", "enum"]);

/** The smallest helper that can expand a request's template. */
function expanderOf({ template, scoped, urlValues }: Request) {
  if (scoped) return "expandScopedUrl";
  const isPlain = urlValues.every(({ conversion }) => singleValued.has(conversion.type.kind));
  return isPlain && pathOfLevelOne.test(template) ? "expandPath" : "expandUrl";
}

function checked(binding: UrlBinding): string {
  const value = boundText(binding);
  return binding.mustBeChecked ? call(helpers.required, value, literal(binding.wireName)) : value;
}

/** The URL of a client's server, from variables that are named as its parameters are. */
export function endpointText({ template, values }: Endpoint): string {
  const [first] = values;
  if (!first) return literal(template);
  const isWhole = template === `{+${first.key}}` && typeof first.value === "object";
  if (isWhole && !first.value.optional === (first.value.fallback === undefined))
    return first.value.name;
  const entries = values.map(({ key, value }) =>
    entry(key, typeof value === "object" ? value.name : literal(value)),
  );
  return call(helpers.expandEndpoint, literal(template), object(entries));
}
