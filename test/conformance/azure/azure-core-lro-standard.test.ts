import { expect, it } from "vitest";
import { StandardClient } from "#conformance/azure/azure/core/lro/standard/src/index.js";
import { clientOptions } from "../server.js";
import { noDelay } from "./support.js";

const client = new StandardClient(clientOptions);

it("reads the resource once it is created", async () => {
  const user = { name: "madge", role: "contributor" };
  expect(await client.createOrReplace("madge", user, noDelay)).toEqual(user);
});

it("polls a deletion to its end", async () => {
  const poller = client.delete("madge", noDelay);
  expect(await poller.pollUntilDone()).toBeUndefined();
  expect(poller.operationState?.status).toBe("succeeded");
});

it("takes an action's result from the status body", async () => {
  expect(await client.export("madge", "json", noDelay)).toEqual({
    name: "madge",
    resourceUri: "/users/madge",
  });
});
