import {
  $client,
  getClientType,
  type SdkContext,
} from "@azure-tools/typespec-client-generator-core";
import {
  listServices,
  type DecoratorContext,
  type Namespace,
  type Program,
} from "@typespec/compiler";
import { $ } from "@typespec/compiler/typekit";
import { placeStandIns } from "./types/standIns.js";

/** Has TCGC read a spec, also where it is valid in ways that TCGC does not foresee. */
export async function readSpec(
  program: Program,
  createContext: () => Promise<SdkContext>,
): Promise<SdkContext> {
  const standIns = placeStandIns(program);
  try {
    let tcgc = await createContext();
    const [service] = listServices(program);
    const isSound = tcgc.diagnostics.every(({ severity }) => severity !== "error");
    if (service && isSound && tcgc.sdkPackage.clients.length === 0) {
      declareClient(program, service.type);
      tcgc = await createContext();
    }
    // TCGC remembers these, should they be asked for later.
    for (const base of standIns.bases) getClientType(tcgc, base);
    return tcgc;
  } finally {
    standIns.remove();
  }
}

/** TCGC keeps a client that has no operations only if `@client` declares it. */
function declareClient(program: Program, service: Namespace): void {
  const { literal, model, modelProperty } = $(program);
  const name = literal.createString(service.name.replace(/(Client)?$/, "Client"));
  const options = model.create({
    properties: {
      name: modelProperty.create({ name: "name", type: name }),
      service: modelProperty.create({ name: "service", type: service }),
    },
  });
  const context = { program, decoratorTarget: service } as Partial<DecoratorContext>;
  $client(context as DecoratorContext, service, options, "javascript");
}
