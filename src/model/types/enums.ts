import {
  UsageFlags,
  type SdkEnumType,
  type SdkEnumValueType,
  type SdkUnionType,
} from "@azure-tools/typespec-client-generator-core";
import { getDoc } from "@typespec/compiler";
import type { EnumType } from "../ir/types.js";
import { cased, pascalCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import { isAnonymous } from "../names/typeNames.js";
import { docsOf } from "../spec.js";
import type { TypeCatalog } from "./catalog.js";

type Member = Pick<SdkEnumValueType, "name" | "value" | "doc" | "summary" | "__raw"> & {
  readonly isExactName?: boolean;
};

/**
 * The azure flavor takes a union of `string`, other enums and further values for one extensible
 * enum, as with the provisioning state of most ARM resources.
 */
export function mergedEnum(catalog: TypeCatalog, source: SdkUnionType): EnumType | undefined {
  const { variantTypes, __raw: raw } = source;
  const isAzure = catalog.spec.settings.flavor.extensibleEnums === "closed";
  if (!isAzure || isAnonymous(source) || raw?.kind !== "Union") return undefined;

  const variants = [...raw.variants.values()];
  const others = variantTypes.filter(({ kind }) => kind !== "string");
  const members = others.flatMap((type): (Member | undefined)[] => {
    if (type.kind === "enum") return type.values;
    if (type.kind !== "constant" || typeof type.value !== "string") return [undefined];
    const variant = variants.find((each) => each.type === type.__raw);
    const name = typeof variant?.name === "string" ? variant.name : type.value;
    const doc = variant && getDoc(catalog.spec.program, variant);
    return [{ name, value: type.value, ...(doc && { doc }) }];
  });
  const addsValues = others.some(({ kind }) => kind === "constant");
  if (!addsValues || others.length === variantTypes.length) return undefined;
  if (!members.every((member): member is Member => typeof member?.value === "string")) {
    return undefined;
  }
  const distinct = new Map(members.map((member) => [member.value, member]));
  return declareEnum(catalog, source, [...distinct.values()], true);
}

export function enumType(catalog: TypeCatalog, source: SdkEnumType): EnumType {
  return declareEnum(catalog, source, source.values, !source.isFixed);
}

function declareEnum(
  catalog: TypeCatalog,
  source: SdkEnumType | SdkUnionType,
  members: readonly Member[],
  extensible: boolean,
): EnumType {
  const { spec } = catalog;
  const { options, arm } = spec.settings;
  const declared = catalog.declare(source);
  const style = styleOf(catalog, source, extensible);
  // Neither a number nor `__proto__` can name the member of an enum.
  const keepsName = ({ name }: Member) =>
    options["ignore-enum-member-name-normalize"] &&
    String(Number(name)) !== name &&
    name !== "__proto__";
  const nameOf = new NameScope().settle(members, (member) => ({
    name: keepsName(member) ? member.name : memberName(member, source.usage),
    original: member.name,
  }));
  const isArmExtensible = arm && extensible && options["experimental-extensible-enums"] !== false;
  const hasKnownValues =
    !declared.inline && (style === "base" || style === "none" || isArmExtensible);
  return {
    kind: "enum",
    ...declared,
    base: typeof members[0]?.value === "number" ? "number" : "string",
    members: members.map((member) => ({
      name: nameOf(member),
      value: member.value,
      docs: docsOf(spec, member),
    })),
    extensible,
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
function memberName(member: Member, usage: UsageFlags): string {
  const name = cased(member, pascalCase);
  const isVersion = (usage & UsageFlags.ApiVersionEnum) !== 0;
  return isVersion ? name.replace(/^_(?=\d)/, "V") : name;
}

function styleOf(
  { spec }: TypeCatalog,
  source: SdkEnumType | SdkUnionType,
  extensible: boolean,
): EnumType["style"] {
  const { options, flavor } = spec.settings;
  if (source.usage === UsageFlags.ApiVersionEnum) return "none";
  if (!extensible) return "closed";
  const asBase = options["experimental-extensible-enums"] ?? options["azure-arm"];
  if (asBase && !isAnonymous(source)) return "base";
  return asBase ? "open" : flavor.extensibleEnums;
}
