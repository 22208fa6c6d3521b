import { expect, it } from "vitest";
import { OverrideClient } from "#conformance/azure/azure/client-generator-core/override/src/index.js";
import { clientOptions } from "../server.js";

const client = new OverrideClient(clientOptions);

it("reorders parameters", async () => {
  expect(await client.reorderParameters.reorder("param1", "param2")).toBeUndefined();
});

it("groups parameters", async () => {
  expect(
    await client.groupParameters.group({ param1: "param1", param2: "param2" }),
  ).toBeUndefined();
});

it("requires an optional parameter", async () => {
  expect(await client.requireOptionalParameter.requireOptional("param1", "param2")).toBeUndefined();
});

it("removes optional parameters", async () => {
  expect(
    await client.removeOptionalParameter.removeOptional("param1", { param2: "param2" }),
  ).toBeUndefined();
});
