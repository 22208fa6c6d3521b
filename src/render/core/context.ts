import { createContext, useContext, type ComponentContext } from "@alloy-js/core";
import type { Sdk } from "../../model/ir/sdk.js";
import type { Export, Imports } from "./imports.js";

export interface Rendering {
  readonly sdk: Sdk;
  /** Every module that generated code imports, from which the helpers and dependencies follow. */
  readonly imported: Set<string>;
}

export const RenderingContext: ComponentContext<Rendering> = createContext();
export const ImportsContext: ComponentContext<Imports> = createContext();

function use<Value>(context: ComponentContext<Value>): Value {
  const value = useContext(context);
  if (!value) throw new Error("Code is being printed outside of a module.");
  return value;
}

export function useRendering(): Rendering {
  return use(RenderingContext);
}

export function useSdk(): Sdk {
  return useRendering().sdk;
}

/** The name for an export in the module that is being printed, which then imports it. */
export function ref(target: Export): string {
  return use(ImportsContext).localName(target);
}

export function call(target: Export, ...values: readonly (string | false | undefined)[]): string {
  return `${ref(target)}(${values.filter(Boolean).join(", ")})`;
}
