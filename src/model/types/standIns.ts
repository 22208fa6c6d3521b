import {
  navigateProgram,
  type Model,
  type ModelProperty,
  type Program,
  type Type as SpecType,
} from "@typespec/compiler";
import { $ } from "@typespec/compiler/typekit";
import { reachable } from "./graph.js";
import { standsFor, subtypesOf, tagValues } from "./tags.js";

/** A place in the spec that holds a type, such as a property or a variant. */
interface Slot {
  type: SpecType;
}

export interface StandIns {
  /** The models whose subtypes TCGC can read only while the stand-ins are there. */
  readonly bases: readonly Model[];
  remove(): void;
}

/**
 * Puts other types in the place of two valid ones that TCGC throws at:
 * - for a subtype's several discriminator values, the first;
 * - for an array or a record that holds itself, a tuple around it.
 */
export function placeStandIns(program: Program): StandIns {
  const tags: [Model, ModelProperty][] = [];
  const cycles: Slot[] = [];
  navigateProgram(program, {
    model(model) {
      for (const [, tag] of subtypesOf(program, model)) {
        if (tag.type.kind === "Union") tags.push([model, tag]);
      }
      const isDeclaredArray = model.name !== "Array" && model.indexer?.key.name === "integer";
      if (isDeclaredArray && model.indexer && holds(model.indexer.value, model)) {
        cycles.push(itemSlot(model, model.indexer));
      }
    },
    union(union) {
      for (const variant of union.variants.values()) {
        if (variant.type.kind === "Model" && holds(variant.type, union)) cycles.push(variant);
      }
    },
  });

  const originals = new Map<Slot, SpecType>();
  const replace = (slot: Slot, standIn: SpecType) => {
    if (originals.has(slot)) return;
    originals.set(slot, slot.type);
    slot.type = Object.assign({ ...standIn }, { [standsFor]: slot.type });
  };
  const { literal, tuple } = $(program);
  for (const [, tag] of tags) replace(tag, literal.createString(tagValues(tag)[0] ?? ""));
  for (const slot of cycles) replace(slot, tuple.create([slot.type]));
  return {
    bases: tags.map(([base]) => base),
    remove() {
      for (const [slot, type] of originals) slot.type = type;
    },
  };
}

/** Whether `type` leads to `target` through unions, arrays and records alone. */
function holds(type: SpecType, target: SpecType): boolean {
  return reachable([type], (part) => {
    if (part.kind === "Union") return Array.from(part.variants.values(), (each) => each.type);
    const isCollection =
      part.kind === "Model" && (part.name === "Record" || part.indexer?.key.name === "integer");
    return isCollection && part.indexer ? [part.indexer.value] : [];
  }).has(target);
}

/** The indexer itself is left alone, as the model shares it with the array that it `is`. */
function itemSlot(model: Model, indexer: NonNullable<Model["indexer"]>): Slot {
  return {
    get type() {
      return indexer.value;
    },
    set type(value) {
      model.indexer = { ...indexer, value };
    },
  };
}
