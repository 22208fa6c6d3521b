import { expect, it } from "vitest";
import { QueryClient } from "#conformance/azure/azure/client-generator-core/api-version/query/src/index.js";
import { clientOptions } from "../server.js";

const client = new QueryClient(clientOptions);

it("sends the default version in the query", async () => {
  expect(await client.queryApiVersion()).toBeUndefined();
});
