import { expect, it } from "vitest";
import { Combined } from "#conformance/azure/service/multi-service/src/index.js";
import { clientOptions } from "../server.js";

const client = new Combined(clientOptions);

it("sends the first service's version", async () => {
  expect(await client.foo.test()).toBeUndefined();
});

it("sends the second service's version", async () => {
  expect(await client.bar.test()).toBeUndefined();
});
