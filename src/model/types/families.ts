import type { SdkModelType } from "@azure-tools/typespec-client-generator-core";
import { getDiscriminator } from "@typespec/compiler";
import type { FamilyType, ModelType } from "../ir/types.js";
import { compareText } from "../names/scope.js";
import type { TypeCatalog } from "./catalog.js";
import { taggedSubtypes, tagValues } from "./tags.js";

/** The union of a model's subtypes, if it has a discriminator and any. */
export function familyType(catalog: TypeCatalog, source: SdkModelType): FamilyType | undefined {
  const raw = source.__raw;
  const specName = source.discriminatorProperty?.name;
  const rawName = raw && getDiscriminator(catalog.spec.program, raw)?.propertyName;
  if (raw?.kind !== "Model" || specName === undefined || rawName === undefined) return undefined;
  const subtypes = taggedSubtypes(raw, rawName);
  if (subtypes.length === 0) return undefined;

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
  catalog.later(() => {
    const properties = catalog.filled(source)?.properties;
    family.discriminator =
      properties?.find((property) => property.specName === specName) ?? family.discriminator;
    family.members = subtypes
      .flatMap(([subtype, tag]) => {
        const type = catalog.refer(catalog.sourceOf(subtype));
        return type.kind === "model" || type.kind === "family"
          ? { values: tagValues(tag), type }
          : [];
      })
      .toSorted((a, b) => compareText(a.type.name, b.type.name));
  });
  return family;
}

/** A model, or every model of a family. */
export function modelsOf(type: ModelType | FamilyType): ModelType[] {
  if (type.kind === "model") return [type];
  return [type.base, ...type.members.flatMap((member) => modelsOf(member.type))];
}
