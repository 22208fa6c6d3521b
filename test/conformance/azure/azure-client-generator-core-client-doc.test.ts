import { expect, it } from "vitest";
import { ClientDocClient } from "#conformance/azure/azure/client-generator-core/client-doc/src/index.js";
import { clientOptions } from "../server.js";

const client = new ClientDocClient(clientOptions);

it("sends and reads a model with client docs", async () => {
  const plant = { name: "Rose", species: "Rosa" };
  expect(await client.documentation.harvest(plant)).toEqual(plant);
});
