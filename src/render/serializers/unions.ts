import type {
  Case,
  Choice,
  Conversion,
  Converter,
  FamilyPlan,
  UnionPlan,
} from "../../model/ir/conversions.js";
import { isInherited } from "../../model/ir/identifiers.js";
import { call, ref } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { data, lines, literal, member } from "../core/text.js";
import { typeText } from "../models/typeText.js";
import { readText, writeText } from "./expressions.js";

function subjectOf({ direction }: Converter): string {
  return direction === "read" ? "json" : "value";
}

function returned(converter: Converter, conversion: Conversion): string {
  if (converter.direction === "write") {
    return `return ${writeText(conversion, "value", { name: converter.type.name, optional: false, asserted: true })};`;
  }
  return `return ${readText(conversion, "json")};`;
}

function tagText(converter: Converter, key: string): string {
  return converter.direction === "read" && !isInherited(key)
    ? member(`(json as ${ref(helpers.WireObject)} | null)`, key, true)
    : call(helpers.field, subjectOf(converter), literal(key));
}

function tagSwitch(
  converter: Converter,
  key: string,
  cases: readonly Case[],
  otherwise: string | undefined,
): string {
  return lines([
    `switch (${tagText(converter, key)}) {`,
    ...cases.map(
      ({ values, conversion }) =>
        `${values.map((value) => `case ${literal(value)}:`).join(" ")} ${returned(converter, conversion)}`,
    ),
    otherwise && `default: ${otherwise}`,
    "}",
  ]);
}

export function familyBody(converter: Converter, { key, cases, base }: FamilyPlan): string {
  return tagSwitch(converter, key, cases, returned(converter, base));
}

/** A union's function body, and the constants that stand before the function. */
export function unionBody(
  converter: Converter,
  { branches }: UnionPlan,
): { constants: string[]; body: string } {
  const subject = subjectOf(converter);
  const unchanged =
    converter.direction === "read"
      ? `return json as ${typeText(converter.type)};`
      : "return value;";
  const constants: string[] = [];

  const choose = (choice: Choice): string => {
    if (choice.kind === "only") return returned(converter, choice.conversion);
    if (choice.kind === "tag") {
      return tagSwitch(
        converter,
        choice.key,
        choice.cases,
        choice.otherwise ? choose(choice.otherwise) : unchanged,
      );
    }
    const shapes = `${converter.name}$shapes${constants.length || ""}`;
    constants.push(
      `const ${shapes}: readonly ${ref(helpers.Shape)}[] = ${data(choice.shapes)} as const;`,
    );
    const last = choice.conversions.length - 1;
    return lines([
      `switch (${call(helpers.closestShape, subject, shapes)}) {`,
      ...choice.conversions.map(
        (conversion, index) =>
          `${index < last ? `case ${index}` : "default"}: ${returned(converter, conversion)}`,
      ),
      "}",
    ]);
  };

  const [first, second] = branches;
  if (!first) return { constants, body: unchanged };
  if (!second && first.choice.kind === "tag" && !first.choice.otherwise)
    return { constants, body: choose(first.choice) };
  const kind = call(helpers.kindOf, subject);
  const body = second
    ? [
        `switch (${kind}) {`,
        ...branches.map(({ valueKind, choice }) => `case ${literal(valueKind)}: ${choose(choice)}`),
        `default: ${unchanged}`,
        "}",
      ]
    : [`if (${kind} !== ${literal(first.valueKind)}) ${unchanged}`, choose(first.choice)];
  return { constants, body: lines(body) };
}
