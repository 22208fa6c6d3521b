import { expect, it } from "vitest";
import { MoveToRootClient } from "#conformance/azure/azure/client-generator-core/client-location/move-to-root-client/src/index.js";
import { clientOptions } from "../server.js";

const client = new MoveToRootClient(clientOptions);

it("moves an operation to the client", async () => {
  expect(await client.resourceOperations.getResource()).toBeUndefined();
  expect(await client.getHealthStatus()).toBeUndefined();
});
