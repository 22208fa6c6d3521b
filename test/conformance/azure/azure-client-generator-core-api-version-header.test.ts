import { expect, it } from "vitest";
import { HeaderClient } from "#conformance/azure/azure/client-generator-core/api-version/header/src/index.js";
import { clientOptions } from "../server.js";

const client = new HeaderClient(clientOptions);

it("sends the default version in the header", async () => {
  expect(await client.headerApiVersion()).toBeUndefined();
});
