import { expect, it } from "vitest";
import { ModelClient } from "#conformance/azure/azure/core/model/src/index.js";
import { clientOptions } from "../server.js";

const client = new ModelClient(clientOptions);

const embedding = [0, 1, 2, 3, 4];

it("reads an embedding vector", async () => {
  expect(await client.azureCoreEmbeddingVector.get()).toEqual({ body: embedding });
});

it("sends an embedding vector", async () => {
  expect(await client.azureCoreEmbeddingVector.put(embedding)).toBeUndefined();
});

it("sends and reads one as a property", async () => {
  expect(await client.azureCoreEmbeddingVector.post({ embedding })).toEqual({
    embedding: [5, 6, 7, 8, 9],
  });
});
