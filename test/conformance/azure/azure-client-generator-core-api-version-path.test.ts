import { expect, it } from "vitest";
import { PathClient } from "#conformance/azure/azure/client-generator-core/api-version/path/src/index.js";
import { clientOptions } from "../server.js";

const client = new PathClient(clientOptions);

it("sends the default version in the path", async () => {
  expect(await client.pathApiVersion()).toBeUndefined();
});
