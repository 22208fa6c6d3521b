import { expect, it } from "vitest";
import { MoveMethodParameterToClient } from "#conformance/azure/azure/client-generator-core/client-location/move-method-parameter-to-client/src/index.js";
import { clientOptions } from "../server.js";

it("sends a parameter that moved to the client", async () => {
  const client = new MoveMethodParameterToClient("testaccount", clientOptions);
  expect(await client.blobOperations.getBlob("testcontainer", "testblob.txt")).toEqual({
    id: "blob-001",
    name: "testblob.txt",
    size: 1024,
    path: "/testcontainer/testblob.txt",
  });
});
