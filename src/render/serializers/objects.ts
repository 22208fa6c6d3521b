import type { Field, ObjectPlan } from "../../model/ir/conversions.js";
import { isInherited } from "../../model/ir/identifiers.js";
import type { Property } from "../../model/ir/types.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { array, block, entry, literal, member } from "../core/text.js";
import { readText, writeText } from "./expressions.js";

export function objectReader({ fields, additional }: ObjectPlan): string {
  const entries = fields.map((field) =>
    field.kind === "value"
      ? entry(field.property.name, readText(field.conversion, wireValue(field.property)))
      : undefined,
  );
  if (additional) {
    const others = call(helpers.otherEntries, "wire", array(additional.known.map(literal)));
    const value = readText(additional.conversion, others);
    if (additional.name === undefined) entries.unshift(`...(${value})`);
    else entries.push(entry(additional.name, value));
  }
  const parameter = entries.length > 0 ? "wire" : "";
  return `return ${call(helpers.readObject, "json", `(${parameter}) => (${block(entries)})`)};`;
}

function wireValue({ parents, wireName }: Property): string {
  if (parents.length === 0 && !isInherited(wireName)) return member("wire", wireName);
  return call(
    helpers.field,
    "wire",
    ...parents.map((parent) => literal(parent.wireName)),
    literal(wireName),
  );
}

export function objectWriter({ fields, additional }: ObjectPlan): string {
  const entries = fields.map(writtenField);
  if (additional) {
    const { name, known, conversion } = additional;
    const value =
      name === undefined
        ? call(helpers.otherEntries, "value", array(known.map(literal)))
        : member("value", name);

    const written = {
      name: name ?? "additionalProperties",
      optional: true,
      asserted: name === undefined,
    };
    entries.unshift(`...${writeText(conversion, value, written)}`);
  }
  return `return ${block(entries)};`;
}

function writtenField(field: Field): string {
  if (field.kind === "nest") {
    const nested = block(field.fields.map(writtenField));
    return entry(field.wireName, field.optional ? call(helpers.unlessEmpty, nested) : nested);
  }
  const { name, wireName, clientDefault } = field.property;
  const given = isInherited(name)
    ? call(helpers.own, "value", literal(name))
    : member("value", name);
  // Even a required property may be missing: in a merge patch, or where the verb cannot see it.
  const value = writeText(field.conversion, given, { name, optional: true });
  if (clientDefault === undefined) return entry(wireName, value);
  return entry(wireName, `${given} === undefined ? ${literal(clientDefault)} : ${value}`);
}

/** Whether a serializer looks at its value at all. */
export function readsValue({
  fields,
  additional,
}: Pick<ObjectPlan, "fields" | "additional">): boolean {
  return (
    additional !== undefined || fields.some((field) => field.kind === "value" || readsValue(field))
  );
}
