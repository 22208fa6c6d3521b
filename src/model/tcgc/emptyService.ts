import { $client } from "@azure-tools/typespec-client-generator-core";
import type { Namespace } from "@typespec/compiler";
import { $ } from "@typespec/compiler/typekit";
import type { Alterations } from "./alterations.js";

/** TCGC keeps a client that has no operations only if `@client` declares it. */
export function declareClient(alterations: Alterations, service: Namespace): void {
  const { literal, model, modelProperty } = $(alterations.program);
  const name = literal.createString(service.name.replace(/(Client)?$/, "Client"));
  alterations.decorate(service, "client", (context, target) => {
    const options = model.create({
      properties: {
        name: modelProperty.create({ name: "name", type: name }),
        service: modelProperty.create({ name: "service", type: target }),
      },
    });
    $client(context, target, options, "javascript");
  });
}
