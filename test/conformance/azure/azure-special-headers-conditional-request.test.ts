import { expect, it } from "vitest";
import { ConditionalRequestClient } from "#conformance/azure/azure/special-headers/conditional-request/src/index.js";
import { clientOptions } from "../server.js";

const client = new ConditionalRequestClient(clientOptions);

it("sends If-Match", async () => {
  expect(await client.postIfMatch({ ifMatch: '"valid"' })).toBeUndefined();
});

it("sends If-None-Match", async () => {
  expect(await client.postIfNoneMatch({ ifNoneMatch: '"invalid"' })).toBeUndefined();
});

it("sends If-Match under a custom name", async () => {
  expect(await client.postCustomIfMatch({ ifMatch: '"valid"' })).toBeUndefined();
});

it("sends If-None-Match under a custom name", async () => {
  expect(await client.postCustomIfNoneMatch({ ifNoneMatch: '"invalid"' })).toBeUndefined();
});
