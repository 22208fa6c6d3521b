import { isIdentifier } from "../../model/ir/identifiers.js";
import type { Docs, Literal } from "../../model/ir/types.js";

// Text from the spec reaches the output through `literal` and `docComment` alone.

export function literal(value: Literal): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16)}`,
  );
}

/** A doc comment and its line break, or nothing. `tags` may hold text from the spec too. */
export function docComment(
  { text, deprecated, defaultValue }: Docs,
  tags: readonly string[] = [],
): string {
  const allTags = [
    ...tags,
    ...(defaultValue === undefined ? [] : [`@defaultValue \`${literal(defaultValue)}\``]),
    ...(deprecated === undefined ? [] : [`@deprecated ${deprecated}`]),
  ];
  const prose = linesOf(text ?? "").map(withoutTag);
  const tagged = allTags.flatMap((tag) =>
    linesOf(tag).map((line, index) => (index ? withoutTag(line) : line)),
  );
  const lines =
    prose.length > 0 && tagged.length > 0 ? [...prose, "", ...tagged] : [...prose, ...tagged];
  if (lines.length === 0) return "";
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

function linesOf(text: string): string[] {
  const safe = text.trim().replaceAll("*/", "*\\/");
  return safe ? safe.split(/\r\n|[\n\r\u2028\u2029]/) : [];
}

/** A line that starts like a tag could be an order to TypeScript, such as `@ts-expect-error`. */
function withoutTag(line: string): string {
  return line.replace(/^([\s*/]*)@/, "$1\\@");
}

/** A key in a type or an object literal. */
export function key(name: string): string {
  if (name === "__proto__") return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

export function member(object: string, name: string | number, optional = false): string {
  const dot = optional ? "?." : "";
  if (typeof name === "number" || !isIdentifier(name)) return `${object}${dot}[${literal(name)}]`;
  return `${object}${dot || "."}${name}`;
}

export function entry(name: string, value: string): string {
  return name === value && key(name) === name ? name : `${key(name)}: ${value}`;
}

type Parts = readonly (string | false | undefined)[];

export function list(parts: Parts): string {
  return parts.filter(Boolean).join(", ");
}

export function object(entries: Parts): string {
  return `{ ${list(entries)} }`;
}

/** An object with an entry on each line: prettier keeps a line break before the first. */
export function block(entries: Parts): string {
  return entries.some(Boolean) ? `{\n${list(entries)} }` : "{}";
}

export function array(items: Parts): string {
  return `[${list(items)}]`;
}

export function lines(parts: Parts): string {
  return parts.filter(Boolean).join("\n");
}

/** Plain data as an expression. */
export function data(value: unknown): string {
  if (Array.isArray(value)) return array(value.map(data));
  if (typeof value !== "object" || value === null) return literal(value as Literal);
  return object(
    Object.entries(value).map(
      ([name, each]) => each !== undefined && `${key(name)}: ${data(each)}`,
    ),
  );
}
