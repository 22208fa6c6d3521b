import type {
  SdkModelPropertyType,
  SdkModelType,
} from "@azure-tools/typespec-client-generator-core";
import { reachable } from "../collections.js";
import { lifecycle, type ModelType, type Property } from "../ir/types.js";
import { pascalCase } from "../names/casing.js";
import type { TypeCatalog } from "./catalog.js";
import { propertyOf } from "./properties.js";

/** A property whose name is only a wish so far. */
export interface PropertyDraft {
  readonly property: Property;
  readonly source: SdkModelPropertyType | undefined;
  /** The name to try if a flattened property's own is taken. */
  readonly qualifiedName?: string;
}

/** A property itself, or those of its model if it is flattened. */
export function draftsOf(
  catalog: TypeCatalog,
  owner: SdkModelType,
  source: SdkModelPropertyType,
): PropertyDraft[] {
  const outer = propertyOf(catalog, owner, source);
  const inner = flattenedModel(catalog, owner, source);
  if (!inner) return [{ property: outer, source }];
  const mayBeAbsent = outer.optional || outer.visibility !== lifecycle.all;
  return inner.properties.map((property) => ({
    property: {
      ...property,
      parents: [{ wireName: outer.wireName, optional: mayBeAbsent }, ...property.parents],
      optional: outer.optional || property.optional,
      // What no phase can see through both is only ever read.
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
