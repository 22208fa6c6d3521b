import { expect, it } from "vitest";
import {
  UsageClient,
  type NamespaceModel,
  type OrphanModel,
} from "#conformance/azure/azure/client-generator-core/usage/src/index.js";
import { clientOptions } from "../server.js";

const client = new UsageClient(clientOptions);

const madge = { name: "Madge" };

it("sends and reads models whose usage is widened", async () => {
  expect(await client.modelInOperation.inputToInputOutput(madge)).toBeUndefined();
  expect(await client.modelInOperation.outputToInputOutput()).toEqual(madge);
  expect(await client.modelInOperation.modelInReadOnlyProperty({ result: madge })).toEqual({
    result: madge,
  });
});

it("exports a model that no operation uses", async () => {
  const orphan: OrphanModel = { modelName: "name", description: "desc" };
  const body = { name: orphan.modelName, desc: orphan.description };
  expect(await client.modelInOperation.orphanModelSerializable(body)).toBeUndefined();
});

it("exports the models of a namespace with a usage", async () => {
  const body: NamespaceModel = { name: "test" };
  expect(await client.namespaceUsage.namespaceModelSerializable(body)).toBeUndefined();
});
