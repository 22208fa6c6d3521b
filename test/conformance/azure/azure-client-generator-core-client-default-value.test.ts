import { expect, it } from "vitest";
import { ClientDefaultValueClient } from "#conformance/azure/azure/client-generator-core/client-default-value/src/index.js";
import { clientOptions } from "../server.js";

const client = new ClientDefaultValueClient(clientOptions);

it("fills in the defaults of a model", async () => {
  expect(await client.putModelProperty({ name: "test" })).toEqual({
    name: "test",
    timeout: 30,
    tier: "standard",
    retry: true,
  });
});

it("fills in the defaults of a query", async () => {
  expect(await client.getOperationParameter("test")).toBeUndefined();
});

it("keeps a required path parameter that has a default in its place", async () => {
  expect(await client.getPathParameter("default-segment1", "segment2")).toBeUndefined();
});

it("fills in the defaults of headers", async () => {
  expect(await client.getHeaderParameter()).toBeUndefined();
});
