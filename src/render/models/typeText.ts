import {
  isReadOnly,
  type AdditionalProperties,
  type DeclaredType,
  type Docs,
  type EnumType,
  type FileType,
  type ModelType,
  type Type,
} from "../../model/ir/types.js";
import { ref } from "../core/context.js";
import { packageType, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { placed } from "../core/layout.js";
import { docComment, key, list, literal } from "../core/text.js";

/** A type as it is written where it is used. With `documented`, inline models keep their docs. */
export function typeText(type: Type, documented = false): string {
  return union(alternativesOf(type, documented));
}

export function union(alternatives: readonly string[]): string {
  return [...new Set(alternatives)].join(" | ") || "never";
}

function alternativesOf(type: Type, documented: boolean): string[] {
  const text = (inner: Type) => typeText(inner, documented);
  switch (type.kind) {
    case "unknown":
      return [useFlavor().unknownType];
    case "literal":
      return [literal(type.value)];
    case "date":
      return ["Date"];
    case "bytes":
      return ["Uint8Array"];
    case "array": {
      const item = text(type.item);
      return [/^[\p{ID_Continue}$]+(\[\])*$/u.test(item) ? `${item}[]` : `(${item})[]`];
    }
    case "tuple":
      return [`[${list(type.items.map(text))}]`];
    case "record":
      return [`Record<string, ${text(type.value)}>`];
    case "nullable":
      return [...alternativesOf(type.type, documented), "null"];
    case "patch":
      return [`${ref(helpers.MergePatch)}<${text(type.type)}>`];
    case "items":
      return [`Iterable<${text(type.type)}>`, `AsyncIterable<${text(type.type)}>`];
    case "external":
      return [ref(packageType(type.package, type.name))];
    case "file":
      return fileAlternatives(type);
    case "model":
    case "family":
    case "union":
    case "enum":
      return isReferable(type) ? [ref(placed("types", type))] : definitionOf(type, documented);
    default:
      return [type.kind];
  }
}

function isReferable(type: DeclaredType): boolean {
  return !type.inline && !(type.kind === "enum" && type.style === "none");
}

/** The alternatives that a declared type stands for. */
export function definitionOf(type: DeclaredType, documented: boolean): string[] {
  switch (type.kind) {
    case "enum":
      return enumAlternatives(type);
    case "family":
      return [...type.members.map((member) => typeText(member.type)), typeText(type.base)];
    case "union":
      return type.variants.flatMap((variant) =>
        type.inline ? alternativesOf(variant, documented) : aliasAlternatives(variant),
      );
    case "model": {
      const base = baseText(type);
      return [(base ? `${base} & ` : "") + objectText(type, documented)];
    }
  }
}

/** An alias may refer to itself through an index signature, but not through `Record`. */
function aliasAlternatives(type: Type): string[] {
  if (type.kind === "record") return [`{ [key: string]: ${typeText(type.value, true)} }`];
  if (type.kind === "nullable") return [...aliasAlternatives(type.type), "null"];
  if (type.kind === "union" && type.inline) return type.variants.flatMap(aliasAlternatives);
  return alternativesOf(type, true);
}

function enumAlternatives({ style, base, members }: EnumType): string[] {
  if (style === "base" || style === "none") return [base];
  const values = members.map((member) => literal(member.value));
  return style === "open" ? [...values, `(${base} & {})`] : values;
}

function fileAlternatives({ form, required = [] }: FileType): string[] {
  if (form === "formData") return ["FormData"];
  if (form === "received")
    return ["{ contents: Uint8Array; contentType?: string; filename?: string }"];
  const contents = ref(helpers.FileContents);
  if (form === "contents") return [contents];
  const fields = (["contentType", "filename"] as const).map(
    (name) => `${name}${required.includes(name) ? "" : "?"}: string`,
  );
  // A `File` brings its own name and type.
  return [
    required.length > 0 ? "globalThis.File" : contents,
    `{ contents: ${contents}; ${fields.join("; ")} }`,
  ];
}

export function baseText({ base, replaced }: ModelType): string | undefined {
  if (!base) return undefined;
  const text = typeText(base);
  return replaced.length > 0 ? `Omit<${text}, ${union(replaced.map(literal))}>` : text;
}

export function objectText(model: ModelType, documented: boolean): string {
  const members = model.ownProperties.map((property) =>
    memberText({ ...property, readonly: isReadOnly(property) }, documented),
  );
  const { additional } = model;
  if (additional && additional !== model.base?.additional) {
    members.push(additionalText(model, additional, documented));
  }
  return membersText(members);
}

function additionalText(
  { properties }: ModelType,
  { name, type }: AdditionalProperties,
  documented: boolean,
): string {
  if (name === undefined) {
    // An index signature has to admit the declared properties too.
    return `[key: string]: ${properties.length > 0 ? useFlavor().unknownType : typeText(type)};`;
  }
  const docs = { text: "Properties that the spec does not name." };
  return memberText(
    { name, type: { kind: "record", value: type }, optional: true, docs },
    documented,
  );
}

export function membersText(members: readonly string[]): string {
  const isDocumented = members.some((member) => member.includes("\n"));
  return isDocumented ? `{\n${members.join("\n")}\n}` : `{ ${members.join(" ")} }`;
}

export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  readonly readonly?: boolean;
  readonly docs: Docs;
}

export function memberText(
  { name, type, optional, readonly, docs }: Member,
  documented = true,
): string {
  const head = `${readonly ? "readonly " : ""}${key(name)}${optional ? "?" : ""}`;
  return `${documented ? docComment(docs) : ""}${head}: ${typeText(type, documented)};`;
}
