import type { SdkType } from "@azure-tools/typespec-client-generator-core";
import {
  getDiscriminatedUnion,
  type DiscriminatedUnion,
  type Type as SpecType,
} from "@typespec/compiler";
import type { ModelType, Property, Type } from "../ir/types.js";
import { pascalCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import type { TypeCatalog } from "./catalog.js";
import { modelsOf } from "./families.js";
import { impliedProperty } from "./properties.js";

/** The spec is asked, as TCGC takes some of these unions for enums or nullable types. */
export function discriminatedUnionOf(
  { spec }: TypeCatalog,
  { __raw: raw }: SdkType,
): DiscriminatedUnion | undefined {
  return raw?.kind === "Union" ? getDiscriminatedUnion(spec.program, raw)[0] : undefined;
}

/** The variants of a `@discriminated` union, each as a model that holds its tag. */
export function taggedVariants(
  catalog: TypeCatalog,
  name: string,
  union: DiscriminatedUnion,
): Type[] {
  const { envelope, discriminatorPropertyName: tagName, envelopePropertyName } = union.options;
  const hasTag = ({ properties }: ModelType) =>
    properties.some(
      ({ specName, wireName, parents }) =>
        parents.length === 0 && [specName, wireName].includes(tagName),
    );

  /** Without a value, this is the default variant. */
  const tagged = (variant: SpecType, value?: string): Type[] => {
    const type = catalog.typeOf(catalog.sourceOf(variant));
    const models = type.kind === "model" || type.kind === "family" ? modelsOf(type) : [];
    const isTagged = models.length > 0 && models.every(hasTag);
    const isDefault = value === undefined;
    if (isDefault ? isTagged || type.kind === "null" : isTagged && envelope === "none")
      return [type];

    const tagType: Type = isDefault ? { kind: "string" } : { kind: "literal", value };
    const tag = { ...impliedProperty(tagName, tagType), discriminator: true };
    const variantName = name + pascalCase(value ?? "Default");
    if (envelope === "object") {
      const content = beside([tag], impliedProperty(envelopePropertyName, type));
      return [catalog.inlineModel(variantName, [tag, content])];
    }
    if (type.kind === "record") {
      const additional = { name: "additionalProperties", type: type.value };
      return [{ ...catalog.inlineModel(variantName, [tag]), additional }];
    }
    if (models.length === 0) return [type];
    return models.map((base) => {
      if (hasTag(base)) return base;
      const model = catalog.inlineModel(variantName, [beside(base.properties, tag)]);
      const properties = [...model.properties, ...base.properties];
      return { ...model, base, properties, additional: base.additional };
    });
  };

  const variants = [...union.variants].flatMap(([value, variant]) => tagged(variant, value));
  return union.defaultVariant ? [...variants, ...tagged(union.defaultVariant)] : variants;
}

/** The property, with a name that none of the others has. */
function beside(others: readonly Property[], property: Property): Property {
  const names = new NameScope();
  for (const other of others) names.take(other.name);
  return { ...property, name: names.take(property.name) };
}
