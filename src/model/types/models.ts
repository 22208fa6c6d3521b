import {
  isHttpMetadata,
  UsageFlags,
  type SdkModelPropertyType,
  type SdkModelType,
} from "@azure-tools/typespec-client-generator-core";
import { isPathParam, isStatusCode } from "@typespec/http";
import { isMergePatch } from "@typespec/http/experimental/merge-patch";
import { reachable } from "../collections.js";
import {
  lifecycle,
  type AdditionalProperties,
  type ModelType,
  type Property,
  type Type,
} from "../ir/types.js";
import { camelCase, cased, pascalCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import { asLiteral, docsOf, type Spec } from "../spec.js";
import type { TypeCatalog } from "./catalog.js";
import { isAssignable } from "./compare.js";
import { inlineEnum } from "./enums.js";
import { withoutNull } from "./graph.js";
import { partType } from "./parts.js";
import { delimited, delimiters } from "./scalars.js";
import { tagValues } from "./tags.js";

/** A property whose name is only a wish so far. */
interface Draft {
  readonly property: Property;
  readonly source: SdkModelPropertyType | undefined;
  /** The name to try if a flattened property's own is taken. */
  readonly qualifiedName?: string;
}

export function fillModel(catalog: TypeCatalog, source: SdkModelType, model: ModelType): void {
  const base = source.baseModel && catalog.filled(source.baseModel);
  const inherited = new Map(base?.properties.map((property) => [identity(property), property]));
  const drafts = source.properties
    .filter((property) => isPartOfModel(catalog.spec, property, inherited))
    .flatMap((property) => draftsOf(catalog, source, property));

  const names = new NameScope();
  for (const property of inherited.values()) names.take(property.name);
  if (base?.additional?.name) names.take(base.additional.name);
  const nameOf = nameDrafts(
    names,
    drafts.filter((draft) => !inherited.has(identity(draft.property))),
  );

  const replaced: string[] = [];
  const all = new Map(inherited);
  model.ownProperties = drafts.map((draft) => {
    const overridden = inherited.get(identity(draft.property));
    const property = overridden
      ? overriding(draft.property, overridden)
      : { ...draft.property, name: nameOf(draft) };
    if (overridden && !canOverride(property, overridden)) replaced.push(property.name);
    if (draft.source) catalog.propertySources.set(property, draft.source);
    all.set(identity(property), property);
    return property;
  });
  model.base = base;
  model.properties = [...all.values()];
  model.additional = additionalOf(catalog, source, base, names);
  const [own, general] = [model.additional, base?.additional];
  if (own?.name && general && !isAssignable(own.type, general.type)) replaced.push(own.name);
  model.replaced = replaced;
  // No interface can extend one whose index signature its own members do not fit.
  if (
    general &&
    general.name === undefined &&
    (base?.properties.length === 0 || replaced.length > 0)
  ) {
    model.base = undefined;
    model.ownProperties = model.properties;
  }
}

function identity({ parents, specName }: Property): string {
  return parents.length === 0
    ? specName
    : JSON.stringify([parents.map((p) => p.wireName), specName]);
}

function isPartOfModel(
  { program }: Spec,
  { __raw: raw, name, visibility }: SdkModelPropertyType,
  inherited: ReadonlyMap<string, Property>,
): boolean {
  if (!raw) return true;
  // A resource repeats its inherited name only to make a route of it.
  const onlyRoutes = isPathParam(program, raw) && inherited.has(name) && visibility?.length === 1;
  return !onlyRoutes && !isStatusCode(program, raw);
}

function overriding(property: Property, overridden: Property): Property {
  const { name, wireName, discriminator = false } = overridden;
  // A subtype restates a discriminator's value, not its name on the wire.
  const keepsWireName = discriminator || property.wireName === property.specName;
  return {
    ...property,
    name,
    wireName: keepsWireName ? wireName : property.wireName,
    discriminator: discriminator || property.discriminator === true,
  };
}

function canOverride(property: Property, overridden: Property): boolean {
  return (
    isAssignable(property.type, overridden.type) && (overridden.optional || !property.optional)
  );
}

function nameDrafts(names: NameScope, drafts: readonly Draft[]): (draft: Draft) => string {
  const direct = drafts.filter((draft) => draft.qualifiedName === undefined);
  const lifted = drafts.filter((draft) => draft.qualifiedName !== undefined);
  const directName = names.settle(direct, ({ property }) => ({
    name: property.name,
    original: property.specName,
  }));
  const liftedName = names.settle(lifted, ({ property, qualifiedName = "" }) => ({
    name: names.has(property.name) ? qualifiedName : property.name,
    original: property.specName,
    id: identity(property),
  }));
  return (draft) => (draft.qualifiedName === undefined ? directName(draft) : liftedName(draft));
}

function draftsOf(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): Draft[] {
  const outer = propertyOf(catalog, owner, source);
  const inner = flattenedModel(catalog, owner, source);
  if (!inner) return [{ property: outer, source }];
  const mayBeAbsent = outer.optional || outer.visibility !== lifecycle.all;
  return inner.properties.map((property) => ({
    property: {
      ...property,
      parents: [{ wireName: outer.wireName, optional: mayBeAbsent }, ...property.parents],
      optional: outer.optional || property.optional,
      visibility: outer.visibility & property.visibility || lifecycle.read,
      discriminator: false,
    },
    source: catalog.propertySources.get(property),
    qualifiedName: property.name + pascalCase(outer.name) + pascalCase(property.name),
  }));
}

function modelToFlatten({ flatten, type }: SdkModelPropertyType): SdkModelType | undefined {
  const inner = type.kind === "nullable" ? type.type : type;
  return flatten && inner.kind === "model" ? inner : undefined;
}

/** The models whose properties a model has as its own. */
function lendersOf({ baseModel, properties }: SdkModelType): SdkModelType[] {
  return [baseModel, ...properties.map(modelToFlatten)].filter((model) => model !== undefined);
}

/** Only a model that is no more than its properties can be replaced by them. */
function flattenedModel(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): ModelType | undefined {
  const type = modelToFlatten(source);
  if (!type || catalog.refer(type).kind !== "model") return undefined;
  if (reachable([type], lendersOf).has(owner)) return undefined;
  const model = catalog.filled(type);
  return model && model.properties.length > 0 && !model.additional ? model : undefined;
}

function propertyOf(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): Property {
  const { spec } = catalog;
  const keepsName = spec.settings.options["ignore-property-name-normalize"];
  const clientDefault = asLiteral(source.clientDefaultValue);
  return {
    name: keepsName ? source.name : cased(source, camelCase),
    specName: source.name,
    wireName: wireNameOf(source),
    parents: [],
    type: propertyType(catalog, owner, source),
    optional: source.optional,
    visibility: source.visibility?.reduce((all, flag) => all | flag, 0) || lifecycle.all,
    discriminator: source.discriminator,
    metadata: isHttpMetadata(spec.tcgc, source),
    clientDefault,
    docs: docsOf(spec, source),
  };
}

export function wireNameOf(source: SdkModelPropertyType): string {
  return source.serializationOptions.json?.name ?? source.serializedName;
}

function propertyType(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): Type {
  if (source.serializationOptions.multipart) return partType(catalog, owner, source);
  // TCGC knows only the first of a discriminator's values.
  const tags = "value" in source.type && source.__raw ? tagValues(source.__raw) : [];
  if (tags.length > 1) return inlineEnum(catalog, `${owner.name} ${source.name}`, tags, "closed");
  const { settings, program } = catalog.spec;
  catalog.encodings.note(source);
  const type = delimited(catalog.refer(source.type), source.encode && delimiters[source.encode]);
  if (source.decorators.some(({ name }) => name.endsWith(".@deserializeEmptyStringAsNull"))) {
    return { kind: "nullable", type: { kind: "string", emptyIsNull: true } };
  }
  if (!source.optional) return type;
  if (owner.__raw?.kind === "Model" && isMergePatch(program, owner.__raw)) return type;
  if (settings.ignoreNullableOnOptional) return withoutNull(type);
  const onlyPatches =
    (owner.usage & (UsageFlags.JsonMergePatch | UsageFlags.Output)) === UsageFlags.JsonMergePatch;
  return onlyPatches ? orNull(type) : type;
}

export function orNull(type: Type): Type {
  return type.kind === "nullable" || type.kind === "unknown" ? type : { kind: "nullable", type };
}

function additionalOf(
  catalog: TypeCatalog,
  source: SdkModelType,
  base: ModelType | undefined,
  names: NameScope,
): AdditionalProperties | undefined {
  if (!source.additionalProperties) return base?.additional;
  const type = catalog.refer(source.additionalProperties);
  if (type.kind === "never") return base?.additional;
  if (catalog.spec.settings.options["compatibility-mode"]) return { type, name: undefined };
  const wished = names.has("additionalProperties")
    ? "additionalPropertiesBag"
    : "additionalProperties";
  return { type, name: base?.additional?.name ?? names.take(wished) };
}

/** A property of a model that the spec only implies. */
export function impliedProperty(wireName: string, type: Type, optional = false): Property {
  const name = camelCase(wireName);
  return {
    name,
    specName: wireName,
    wireName,
    parents: [],
    type,
    optional,
    visibility: lifecycle.all,
    docs: {},
  };
}
