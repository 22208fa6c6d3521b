import { expect, it } from "vitest";
import { ClientApiVersionsClient } from "#conformance/azure/azure/client-generator-core/api-version/client-api-versions/src/index.js";
import { clientOptions } from "../server.js";

it("sends a version that only the client knows", async () => {
  const client = new ClientApiVersionsClient({ ...clientOptions, apiVersion: "2022-10-01" });
  expect(await client.sendApiVersion()).toBeUndefined();
});
