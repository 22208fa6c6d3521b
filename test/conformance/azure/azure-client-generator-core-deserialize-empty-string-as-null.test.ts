import { expect, it } from "vitest";
import { DeserializeEmptyStringAsNullClient } from "#conformance/azure/azure/client-generator-core/deserialize-empty-string-as-null/src/index.js";
import { clientOptions } from "../server.js";

const client = new DeserializeEmptyStringAsNullClient(clientOptions);

it("reads an empty string as null", async () => {
  expect(await client.get()).toEqual({ sampleUrl: null });
});
