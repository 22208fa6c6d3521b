import type { SdkModelType } from "@azure-tools/typespec-client-generator-core";
import { isMergePatch } from "@typespec/http/experimental/merge-patch";
import type { Type } from "../ir/types.js";
import type { TypeCatalog } from "./catalog.js";
import { orNull } from "./graph.js";

/** The record that a model of TCGC's really is, if it is one. */
export function recordType(catalog: TypeCatalog, source: SdkModelType): Type | undefined {
  const { properties, baseModel, additionalProperties: values, __raw: raw } = source;
  if (properties.length > 0 || baseModel) return undefined;
  // `{}` in a spec stands for any object.
  if (!values)
    return source.isGeneratedName ? { kind: "record", value: { kind: "unknown" } } : undefined;

  // Templates such as `MergePatchUpdate` make a copy of a `Record` under another name.
  const { program } = catalog.spec;
  const record = program.getGlobalNamespaceType().namespaces.get("TypeSpec")?.models.get("Record");
  if (raw?.kind !== "Model" || raw.node !== record?.node) return undefined;
  const value = catalog.refer(values);
  return { kind: "record", value: isMergePatch(program, raw) ? orNull(value) : value };
}
