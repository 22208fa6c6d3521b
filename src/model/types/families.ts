import type { SdkModelType } from "@azure-tools/typespec-client-generator-core";
import type { FamilyType } from "../ir/types.js";
import type { TypeCatalog } from "./catalog.js";
import { literalsOf } from "./compare.js";

/** The union of a model's subtypes, if it has a discriminator and any. */
export function familyType(catalog: TypeCatalog, source: SdkModelType): FamilyType | undefined {
  const subtypes = Object.entries(source.discriminatedSubtypes ?? {}).filter(
    ([, subtype]) => subtype !== source,
  );
  const specName = source.discriminatorProperty?.name;
  if (subtypes.length === 0 || specName === undefined) return undefined;

  const base = catalog.model(source);
  const family: FamilyType = {
    kind: "family",
    name: catalog.names.take(`${base.name}Union`),
    inline: false,
    docs: { text: `{@link ${base.name}} or one of its subtypes.` },
    home: "",
    base,
    discriminator: { name: specName, wireName: specName },
    members: [],
  };
  const discriminatorOf = (model: SdkModelType) =>
    catalog.filled(model)?.properties.find((property) => property.specName === specName);

  catalog.later(() => {
    family.discriminator = discriminatorOf(source) ?? family.discriminator;
    family.members = subtypes.flatMap(([value, subtype]) => {
      const type = catalog.refer(subtype);
      const tag = discriminatorOf(subtype)?.type;
      const values = (tag && literalsOf(tag)) ?? [];
      if (type.kind !== "model" && type.kind !== "family") return [];
      return [{ values: values.length > 0 ? values : [value], type }];
    });
  });
  return family;
}
