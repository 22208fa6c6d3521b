import type { Endpoint } from "../../model/ir/clients.js";
import type { Request, UrlBinding } from "../../model/ir/requests.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { entry, literal, object } from "../core/text.js";
import { boundText } from "../api/values.js";

const expanders = {
  path: helpers.expandPath,
  full: helpers.expandUrl,
  scoped: helpers.expandScopedUrl,
};

/** A request's path and query. */
export function urlText({ template, expansion, urlValues }: Request): string {
  if (urlValues.length === 0) return literal(template);
  const values = object(urlValues.map((binding) => entry(binding.variable, checked(binding))));
  return call(expanders[expansion], literal(template), values, "options");
}

function checked(binding: UrlBinding): string {
  const value = boundText(binding);
  return binding.mustBeChecked ? call(helpers.required, value, literal(binding.wireName)) : value;
}

/** The URL of a client's server, from variables that are named as its parameters are. */
export function endpointText({ template, values }: Endpoint): string {
  const [first] = values;
  if (!first) return literal(template);
  if (template === `{+${first.key}}` && typeof first.value === "object") {
    const { name, optional, fallback } = first.value;
    if (!optional || fallback !== undefined) return name;
  }
  const entries = values.map(({ key, value }) =>
    entry(key, typeof value === "object" ? value.name : literal(value)),
  );
  return call(helpers.expandEndpoint, literal(template), object(entries));
}
