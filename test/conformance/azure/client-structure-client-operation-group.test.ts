import { expect, it } from "vitest";
import {
  FirstClient,
  SecondClient,
} from "#conformance/azure/client/structure/client-operation-group/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("gives the first client its groups", async () => {
  const client = new FirstClient(endpoint, "client-operation-group", transportOptions);
  expect(await client.one()).toBeUndefined();
  expect(await client.group3.two()).toBeUndefined();
  expect(await client.group3.three()).toBeUndefined();
  expect(await client.group4.four()).toBeUndefined();
});

it("gives the second client its group", async () => {
  const client = new SecondClient(endpoint, "client-operation-group", transportOptions);
  expect(await client.five()).toBeUndefined();
  expect(await client.group5.six()).toBeUndefined();
});
