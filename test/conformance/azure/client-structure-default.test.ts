import { expect, it } from "vitest";
import { ServiceClient } from "#conformance/azure/client/structure/default/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("nests groups as the spec does", async () => {
  const client = new ServiceClient(endpoint, "default", transportOptions);
  expect(await client.one()).toBeUndefined();
  expect(await client.two()).toBeUndefined();
  expect(await client.foo.three()).toBeUndefined();
  expect(await client.foo.four()).toBeUndefined();
  expect(await client.bar.five()).toBeUndefined();
  expect(await client.bar.six()).toBeUndefined();
  expect(await client.baz.foo.seven()).toBeUndefined();
  expect(await client.qux.eight()).toBeUndefined();
  expect(await client.qux.bar.nine()).toBeUndefined();
});
