import { expect, it } from "vitest";
import { createResiliencyServiceDriven as createOld } from "#conformance/azure/resiliency/srv-driven-old/src/api/index.js";
import { ResiliencyServiceDrivenClient as OldClient } from "#conformance/azure/resiliency/srv-driven-old/src/index.js";
import { ResiliencyServiceDrivenClient } from "#conformance/azure/resiliency/srv-driven/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("calls the first deployment with the old client", async () => {
  const client = new OldClient(endpoint, "v1", transportOptions);
  expect(await client.fromNone()).toBeUndefined();
  expect(await client.fromOneRequired("required")).toBeUndefined();
  expect(await client.fromOneOptional({ parameter: "optional" })).toBeUndefined();
});

it("calls the second deployment with the old client", async () => {
  const client = new OldClient(endpoint, "v2", transportOptions);
  expect(await client.fromNone()).toBeUndefined();
  expect(await client.fromOneRequired("required")).toBeUndefined();
  expect(await client.fromOneOptional({ parameter: "optional" })).toBeUndefined();
});

it("calls the old version with the new client", async () => {
  const client = new ResiliencyServiceDrivenClient(endpoint, "v2", {
    ...transportOptions,
    apiVersion: "v1",
  });
  expect(await client.fromNone()).toBeUndefined();
  expect(await client.fromOneRequired("required")).toBeUndefined();
  expect(await client.fromOneOptional({ parameter: "optional" })).toBeUndefined();
});

it("sends the added parameter with the new client", async () => {
  const client = new ResiliencyServiceDrivenClient(endpoint, "v2", transportOptions);
  const newParameter = "new";
  expect(await client.fromNone({ newParameter })).toBeUndefined();
  expect(await client.fromOneRequired("required", { newParameter })).toBeUndefined();
  expect(await client.fromOneOptional({ parameter: "optional", newParameter })).toBeUndefined();
});

it("calls the added operation with the new client", async () => {
  const client = new ResiliencyServiceDrivenClient(endpoint, "v2", transportOptions);
  expect(await client.addOperation()).toBeUndefined();
});

it("reaches the added operation through the old client's context", async () => {
  const context = createOld(endpoint, "v2", { ...transportOptions, apiVersion: "v2" });
  const response = await context.pathUnchecked("/add-operation").delete();
  expect(response.status).toBe("204");
});
