import { expect, it } from "vitest";
import { AzureExampleClient } from "#conformance/azure/azure/example/basic/src/index.js";
import { clientOptions } from "../server.js";

const client = new AzureExampleClient(clientOptions);

it("sends the request of the example", async () => {
  const response = client.basicAction("query", "header", {
    stringProperty: "text",
    modelProperty: { int32Property: 1, float32Property: 1.5, enumProperty: "EnumValue1" },
    arrayProperty: ["item"],
    recordProperty: { record: "value" },
  });
  expect(await response).toEqual({ stringProperty: "text" });
});
