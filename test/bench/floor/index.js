// The least that any emitter built on TCGC does.
import { createSdkContext } from "@azure-tools/typespec-client-generator-core";

export async function $onEmit(context) {
  await createSdkContext(context, "typespec-ts-floor");
}
