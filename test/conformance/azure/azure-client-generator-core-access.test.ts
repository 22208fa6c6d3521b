import { expect, it } from "vitest";
import { createAccess } from "#conformance/azure/azure/client-generator-core/access/src/api/index.js";
import * as internalOperation from "#conformance/azure/azure/client-generator-core/access/src/api/internalOperation/index.js";
import * as relativeModel from "#conformance/azure/azure/client-generator-core/access/src/api/relativeModelInOperation/index.js";
import * as sharedModel from "#conformance/azure/azure/client-generator-core/access/src/api/sharedModelInOperation/index.js";
import { AccessClient } from "#conformance/azure/azure/client-generator-core/access/src/index.js";
import { clientOptions } from "../server.js";

const client = new AccessClient(clientOptions);

const context = createAccess(clientOptions);
const sample = { name: "sample" };

it("calls public operations", async () => {
  expect(await client.publicOperation.noDecoratorInPublic("sample")).toEqual(sample);
  expect(await client.publicOperation.publicDecoratorInPublic("sample")).toEqual(sample);
});

it("calls internal operations from the api layer", async () => {
  expect(await internalOperation.noDecoratorInInternal(context, "sample")).toEqual(sample);
  expect(await internalOperation.internalDecoratorInInternal(context, "sample")).toEqual(sample);
  expect(await internalOperation.publicDecoratorInInternal(context, "sample")).toEqual(sample);
});

it("shares a model between a public and an internal operation", async () => {
  expect(await client.sharedModelInOperation.public("sample")).toEqual(sample);
  expect(await sharedModel.internal(context, "sample")).toEqual(sample);
});

it("reads the models that an internal operation reaches", async () => {
  expect(await relativeModel.operation(context, "Madge")).toEqual({
    name: "Madge",
    inner: { name: "Madge" },
  });
  expect(await relativeModel.discriminator(context, "real")).toEqual({
    name: "Madge",
    kind: "real",
  });
});
