import {
  UsageFlags,
  type SdkEnumType,
  type SdkEnumValueType,
} from "@azure-tools/typespec-client-generator-core";
import type { EnumType } from "../ir/types.js";
import { cased, pascalCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import { isAnonymous } from "../names/typeNames.js";
import { docsOf } from "../spec.js";
import type { TypeCatalog } from "./catalog.js";

export function enumType(catalog: TypeCatalog, source: SdkEnumType): EnumType {
  const { spec } = catalog;
  const { options, arm } = spec.settings;
  const declared = catalog.declare(source);
  const style = styleOf(catalog, source);
  // Neither a number nor `__proto__` can name the member of an enum.
  const keepsName = ({ name }: SdkEnumValueType) =>
    options["ignore-enum-member-name-normalize"] &&
    String(Number(name)) !== name &&
    name !== "__proto__";
  const nameOf = new NameScope().settle(source.values, (member) => ({
    name: keepsName(member) ? member.name : memberName(member),
    original: member.name,
  }));
  const isArmExtensible =
    arm && !source.isFixed && options["experimental-extensible-enums"] !== false;
  const hasKnownValues =
    !declared.inline && (style === "base" || style === "none" || isArmExtensible);
  return {
    kind: "enum",
    ...declared,
    base: typeof source.values[0]?.value === "number" ? "number" : "string",
    members: source.values.map((member) => ({
      name: nameOf(member),
      value: member.value,
      docs: docsOf(spec, member),
    })),
    extensible: !source.isFixed,
    style,
    knownName: hasKnownValues ? catalog.names.take(`Known${declared.name}`) : undefined,
  };
}

/** Strings that the spec lists without declaring an enum of them. */
export function inlineEnum(
  catalog: TypeCatalog,
  name: string,
  values: readonly string[],
  style: "open" | "closed",
): EnumType {
  return {
    kind: "enum",
    ...catalog.declareInline(name),
    base: "string",
    members: values.map((value) => ({ name: value, value, docs: {} })),
    extensible: style === "open",
    style,
  };
}

/** A name cannot start with a digit, and for a version `V` reads better than `_`. */
function memberName(member: SdkEnumValueType): string {
  const name = cased(member, pascalCase);
  const isVersion = (member.enumType.usage & UsageFlags.ApiVersionEnum) !== 0;
  return isVersion ? name.replace(/^_(?=\d)/, "V") : name;
}

function styleOf({ spec }: TypeCatalog, source: SdkEnumType): EnumType["style"] {
  const { options, flavor } = spec.settings;
  if (source.usage === UsageFlags.ApiVersionEnum) return "none";
  if (source.isFixed) return "closed";
  const asBase = options["experimental-extensible-enums"] ?? options["azure-arm"];
  if (asBase && !isAnonymous(source)) return "base";
  return asBase ? "open" : flavor.extensibleEnums;
}
