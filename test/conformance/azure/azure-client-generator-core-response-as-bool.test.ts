import { expect, it } from "vitest";
import { ResponseAsBoolClient } from "#conformance/azure/azure/client-generator-core/response-as-bool/src/index.js";
import { clientOptions } from "../server.js";

const client = new ResponseAsBoolClient(clientOptions);

it("reads a success as true", async () => {
  expect(await client.headAsBoolean.exists()).toEqual({ body: true });
});

it("reads a 404 as false", async () => {
  expect(await client.headAsBoolean.notExists()).toEqual({ body: false });
});
