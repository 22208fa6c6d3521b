import type { Binding, Value } from "../../model/ir/requests.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { array, literal, member } from "../core/text.js";
import { typeText } from "../models/typeText.js";
import { operand, writeText } from "../serializers/expressions.js";

const converters = {
  number: helpers.readNumber,
  bigint: helpers.readBigInt,
  text: helpers.writeText,
};

export function valueText(value: Value): string {
  if (value.kind === "constant") return literal(value.value);
  if (value.kind === "paged") {
    const given = valueText(value.value);
    const held = value.variable === "token" ? "text" : "number";
    const variable =
      value.scalar === held ? value.variable : call(converters[value.scalar], value.variable);
    if (value.at.length === 0) return `${variable} ?? ${given}`;
    return call(helpers.withValue, given, array(value.at.map(literal)), variable);
  }
  const [first, ...rest] = value.path;
  const root = { argument: undefined, option: "options", context: "context" }[value.kind];
  let text = root ? member(root, first?.key ?? "") : String(first?.key);
  let optional = first?.optional;
  for (const step of rest) {
    text = member(text, step.key, optional);
    optional = step.optional;
  }
  return value.fallback === undefined ? text : `${text} ?? ${literal(value.fallback)}`;
}

/** A binding's value in its form for the wire. */
export function boundText({ value, conversion, optional, asserted, wireName }: Binding): string {
  if (value.kind === "constant") return literal(value.value);
  if (conversion.kind === "none") {
    return asserted
      ? `${operand(valueText(value))} as ${typeText(conversion.type)}`
      : valueText(value);
  }
  const name = "path" in value ? String(value.path.at(-1)?.key) : wireName;
  if (!("fallback" in value) || value.fallback === undefined) {
    return writeText(conversion, valueText(value), { name, optional, asserted });
  }
  // A default from the spec is in its form for the wire already.
  const given = valueText({ ...value, fallback: undefined });
  const written = writeText(conversion, given, { name, optional: true, asserted });
  return `${operand(written)} ?? ${literal(value.fallback)}`;
}
