import { isReadOnly, lifecycle, type Property } from "../ir/types.js";
import { pascalCase } from "../names/casing.js";

/** Which of a model's properties a request body holds. */
export interface View {
  readonly visibility: number;
  /** Whether header, query and path properties stay in the body, as under an explicit `@body`. */
  readonly keepsMetadata: boolean;
}

export const fullView: View = { visibility: lifecycle.all, keepsMetadata: false };

export function isSent(property: Property, view: View): boolean {
  if (property.discriminator) return true;
  if (isReadOnly(property) || (property.metadata && !view.keepsMetadata)) return false;
  return (property.visibility & view.visibility) !== 0;
}

/** What tells a view's serializers from the others by name. */
export function viewSuffix({ visibility, keepsMetadata }: View): string {
  const metadata = keepsMetadata ? "WithMetadata" : "";
  if (visibility === lifecycle.all) return metadata;
  const phases = Object.entries(lifecycle)
    .filter(([, bit]) => bit !== lifecycle.all && (bit & visibility) !== 0)
    .map(([phase]) => pascalCase(phase));
  return `For${phases.join("Or")}${metadata}`;
}
