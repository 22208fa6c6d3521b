import { expect, it } from "vitest";
import { MoveToExistingSubClient } from "#conformance/azure/azure/client-generator-core/client-location/move-to-existing-sub-client/src/index.js";
import { clientOptions } from "../server.js";

const client = new MoveToExistingSubClient(clientOptions);

it("moves an operation to another group", async () => {
  expect(await client.userOperations.getUser()).toBeUndefined();
  expect(await client.adminOperations.deleteUser()).toBeUndefined();
  expect(await client.adminOperations.getAdminInfo()).toBeUndefined();
});
