import { getClientType, type SdkContext } from "@azure-tools/typespec-client-generator-core";
import {
  getDiscriminator,
  isTemplateDeclaration,
  navigateProgram,
  type Model,
  type ModelProperty,
  type Program,
  type Type as SpecType,
} from "@typespec/compiler";
import { $ } from "@typespec/compiler/typekit";
import { reachable } from "./graph.js";

const standsFor = Symbol("the union that a single discriminator value stands in for");

type Tag = SpecType & { readonly [standsFor]?: SpecType };

/** The values that a subtype gives its discriminator. */
export function tagValues(property: ModelProperty): string[] {
  const type: Tag = property.type;
  const parts = reachable([type[standsFor] ?? type], (part): SpecType[] => {
    if (part.kind === "Union") return [...part.variants.values()];
    return part.kind === "UnionVariant" ? [part.type] : [];
  });
  return [...parts].flatMap((part) => {
    if (part.kind === "EnumMember") return String(part.value ?? part.name);
    return part.kind === "String" ? part.value : [];
  });
}

/** The nearest descendants that set the discriminator. TCGC looks at children alone. */
export function taggedSubtypes(base: Model, name: string): [Model, ModelProperty][] {
  return base.derivedModels
    .filter((model) => !isTemplateDeclaration(model))
    .flatMap((model): [Model, ModelProperty][] => {
      const tag = model.properties.get(name);
      return tag ? [[model, tag]] : taggedSubtypes(model, name);
    });
}

/**
 * TypeSpec lets a subtype have several discriminator values, which TCGC throws at. So while TCGC
 * reads the spec, the first value stands in for them all.
 */
export async function withSingleTags(
  program: Program,
  analyze: () => Promise<SdkContext>,
): Promise<SdkContext> {
  const replaced: { base: Model; property: ModelProperty; type: SpecType }[] = [];
  navigateProgram(program, {
    model(base) {
      const name = getDiscriminator(program, base)?.propertyName;
      for (const [, property] of name === undefined ? [] : taggedSubtypes(base, name)) {
        if (property.type.kind === "Union") replaced.push({ base, property, type: property.type });
      }
    },
  });
  for (const { property, type } of replaced) {
    const [first = ""] = tagValues(property);
    const standIn: Tag = { ...$(program).literal.createString(first), [standsFor]: type };
    property.type = standIn;
  }
  try {
    const tcgc = await analyze();
    // TCGC remembers these, should they be asked for only later.
    for (const { base } of replaced) getClientType(tcgc, base);
    return tcgc;
  } finally {
    for (const { property, type } of replaced) property.type = type;
  }
}
