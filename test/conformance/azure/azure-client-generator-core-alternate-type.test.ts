import { expect, it } from "vitest";
import { AlternateTypeClient } from "#conformance/azure/azure/client-generator-core/alternate-type/src/index.js";
import { clientOptions } from "../server.js";

const client = new AlternateTypeClient(clientOptions);

const feature = {
  type: "Feature" as const,
  geometry: { type: "Point", coordinates: [-122.25, 37.87] },
  properties: { name: "A single point of interest", category: "landmark", elevation: 100 },
  id: "feature-1",
};
const holder = { feature, additionalProperty: "extra" };

it("reads the model", async () => {
  expect(await client.externalType.getModel()).toEqual(feature);
});

it("sends the model", async () => {
  expect(await client.externalType.putModel(feature)).toBeUndefined();
});

it("reads it as a property", async () => {
  expect(await client.externalType.getProperty()).toEqual(holder);
});

it("sends it as a property", async () => {
  expect(await client.externalType.putProperty(holder)).toBeUndefined();
});
