import { expect, it } from "vitest";
import { ScalarClient } from "#conformance/azure/azure/core/scalar/src/index.js";
import { clientOptions } from "../server.js";

const client = new ScalarClient(clientOptions);

it("reads a location", async () => {
  expect(await client.azureLocationScalar.get()).toEqual({ body: "eastus" });
});

it("sends a location", async () => {
  expect(await client.azureLocationScalar.put("eastus")).toBeUndefined();
});

it("sends and reads one as a property", async () => {
  expect(await client.azureLocationScalar.post({ location: "eastus" })).toEqual({
    location: "eastus",
  });
});

it("sends one in a header", async () => {
  expect(await client.azureLocationScalar.header("eastus")).toBeUndefined();
});

it("sends one in the query", async () => {
  expect(await client.azureLocationScalar.query("eastus")).toBeUndefined();
});
