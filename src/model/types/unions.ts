import {
  getClientType,
  type SdkNullableType,
  type SdkUnionType,
} from "@azure-tools/typespec-client-generator-core";
import {
  getDiscriminatedUnion,
  type DiscriminatedUnion,
  type Type as SpecType,
} from "@typespec/compiler";
import type { ModelType, Type, UnionType } from "../ir/types.js";
import { pascalCase } from "../names/casing.js";
import type { TypeCatalog } from "./catalog.js";
import { impliedProperty } from "./models.js";

export function nullableType(catalog: TypeCatalog, source: SdkNullableType): Type {
  if (source.isGeneratedName) return { kind: "nullable", type: catalog.refer(source.type) };
  const union: UnionType = { kind: "union", ...catalog.declare(source), variants: [] };
  catalog.later(() => {
    union.variants = [catalog.refer(source.type), { kind: "null" }];
  });
  return union;
}

export function unionType(catalog: TypeCatalog, source: SdkUnionType): UnionType {
  const union: UnionType = { kind: "union", ...catalog.declare(source), variants: [] };
  catalog.later(() => {
    const raw = source.__raw;
    const [discriminated] =
      source.discriminatedOptions && raw?.kind === "Union"
        ? getDiscriminatedUnion(catalog.spec.program, raw)
        : [];
    union.variants = discriminated
      ? taggedVariants(catalog, union.name, discriminated)
      : withSuggestions(
          catalog,
          union.name,
          source.variantTypes.map((variant) => catalog.refer(variant)),
        );
  });
  return union;
}

/** Beside a plain `string`, TypeScript would forget the literals that editors could suggest. */
function withSuggestions(catalog: TypeCatalog, name: string, variants: Type[]): Type[] {
  const hasLiterals = variants.some(({ kind }) => kind === "literal" || kind === "enum");
  if (!hasLiterals || catalog.spec.settings.flavor.extensibleEnums !== "open") return variants;
  return variants.map((variant) =>
    variant.kind === "string"
      ? {
          kind: "enum",
          ...catalog.declareInline(`${name}Other`),
          base: "string",
          members: [],
          extensible: true,
          style: "open",
        }
      : variant,
  );
}

/** The variants of a `@discriminated` union, each as a model that holds its tag. */
function taggedVariants(catalog: TypeCatalog, name: string, union: DiscriminatedUnion): Type[] {
  const { envelope, discriminatorPropertyName, envelopePropertyName } = union.options;

  const tagged = (label: string, tagType: Type, variant: SpecType): Type => {
    const source = getClientType(catalog.spec.tcgc, variant);
    const type = catalog.refer(source);
    const tag = { ...impliedProperty(discriminatorPropertyName, tagType), discriminator: true };
    const variantName = name + pascalCase(label);
    if (envelope === "object") {
      const value = impliedProperty(envelopePropertyName, type);
      const distinct = value.name === tag.name ? { ...value, name: `${value.name}2` } : value;
      return catalog.inlineModel(variantName, [tag, distinct]);
    }
    const model = source.kind === "model" ? catalog.filled(source) : undefined;
    if (!model || model.properties.some((property) => isTag(property, tag.wireName))) return type;
    return extended(catalog.inlineModel(variantName, [tag]), model);
  };

  const variants = Array.from(union.variants, ([value, variant]) =>
    tagged(value, { kind: "literal", value }, variant),
  );
  const fallback = union.defaultVariant;
  return fallback ? [...variants, tagged("Default", { kind: "string" }, fallback)] : variants;
}

function isTag(property: { specName: string; wireName: string }, name: string): boolean {
  return property.specName === name || property.wireName === name;
}

function extended(model: ModelType, base: ModelType): ModelType {
  const properties = [...model.properties, ...base.properties];
  return { ...model, base, properties, additional: base.additional };
}
