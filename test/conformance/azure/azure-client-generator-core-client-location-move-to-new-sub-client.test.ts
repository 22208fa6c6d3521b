import { expect, it } from "vitest";
import { MoveToNewSubClient } from "#conformance/azure/azure/client-generator-core/client-location/move-to-new-sub-client/src/index.js";
import { clientOptions } from "../server.js";

const client = new MoveToNewSubClient(clientOptions);

it("moves an operation to a new group", async () => {
  expect(await client.productOperations.listProducts()).toBeUndefined();
  expect(await client.archiveOperations.archiveProduct()).toBeUndefined();
});
