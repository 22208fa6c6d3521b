import { expect, it } from "vitest";
import { TwoOperationGroupClient } from "#conformance/azure/client/structure/two-operation-group/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("splits operations over two groups", async () => {
  const client = new TwoOperationGroupClient(endpoint, "two-operation-group", transportOptions);
  expect(await client.group1.one()).toBeUndefined();
  expect(await client.group2.two()).toBeUndefined();
  expect(await client.group1.three()).toBeUndefined();
  expect(await client.group1.four()).toBeUndefined();
  expect(await client.group2.five()).toBeUndefined();
  expect(await client.group2.six()).toBeUndefined();
});
