import { expect, it } from "vitest";
import {
  ServiceAClient,
  ServiceBClient,
} from "#conformance/azure/service/multiple-services/src/index.js";
import { clientOptions } from "../server.js";

it("gives service A its own client and version", async () => {
  const client = new ServiceAClient(clientOptions);
  expect(await client.operations.opA()).toBeUndefined();
  expect(await client.subNamespace.subOpA()).toBeUndefined();
});

it("gives service B its own client and version", async () => {
  const client = new ServiceBClient(clientOptions);
  expect(await client.operations.opB()).toBeUndefined();
  expect(await client.subNamespace.subOpB()).toBeUndefined();
});
