import { expect, it } from "vitest";
import { LargeHeaderClient } from "#conformance/azure/azure/resource-manager/large-header/src/index.js";
import { clientOptions } from "../server.js";
import { credential, resourceGroup, subscriptionId, withoutAuth } from "./arm.js";
import { noDelay } from "./support.js";

const client = withoutAuth(new LargeHeaderClient(credential, subscriptionId, clientOptions));

it("polls URLs of 6 kB", async () => {
  expect(await client.largeHeaders.two6k(resourceGroup, "header1", noDelay)).toEqual({
    succeeded: true,
  });
});
