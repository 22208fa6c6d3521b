import { expect, it } from "vitest";
import { NonResourceClient } from "#conformance/azure/azure/resource-manager/non-resource/src/index.js";
import { clientOptions } from "../server.js";
import { credential, subscriptionId, withoutAuth } from "./arm.js";

const client = withoutAuth(new NonResourceClient(credential, subscriptionId, clientOptions));

const body = { id: "id", name: "hello", type: "nonResource" };

it("reads a model that is no resource", async () => {
  expect(await client.nonResourceOperations.get("eastus", "hello")).toEqual(body);
});

it("creates it", async () => {
  expect(await client.nonResourceOperations.create("eastus", "hello", body)).toEqual(body);
});
