import { expect, it } from "vitest";
import {
  ClientAClient,
  ClientBClient,
} from "#conformance/azure/client/structure/multi-client/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("gives the first client its operations", async () => {
  const client = new ClientAClient(endpoint, "multi-client", transportOptions);
  expect(await client.renamedOne()).toBeUndefined();
  expect(await client.renamedThree()).toBeUndefined();
  expect(await client.renamedFive()).toBeUndefined();
});

it("gives the second client its operations", async () => {
  const client = new ClientBClient(endpoint, "multi-client", transportOptions);
  expect(await client.renamedTwo()).toBeUndefined();
  expect(await client.renamedFour()).toBeUndefined();
  expect(await client.renamedSix()).toBeUndefined();
});
