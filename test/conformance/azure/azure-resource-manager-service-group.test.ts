import { expect, it } from "vitest";
import { ServiceGroupExtensionClient } from "#conformance/azure/azure/resource-manager/service-group/src/index.js";
import { clientOptions } from "../server.js";
import { credential, described, withoutAuth } from "./arm.js";
import { collect, noDelay } from "./support.js";

const client = withoutAuth(new ServiceGroupExtensionClient(credential, clientOptions));

const resources = client.serviceGroupExtensionResources;
const type = "Microsoft.ServiceGroupExtension/serviceGroupExtensionResources";
const resource = {
  id: `/providers/Microsoft.Management/serviceGroups/test-sg/providers/${type}/resource`,
  name: "resource",
  type,
};

it("reads the resource", async () => {
  expect(await resources.get("test-sg", "resource")).toEqual(described(resource, "valid"));
});

it("creates it", async () => {
  const body = { properties: { description: "valid" } };
  expect(await resources.createOrUpdate("test-sg", "resource", body, noDelay)).toEqual(
    described(resource, "valid"),
  );
});

it("updates it", async () => {
  const body = { properties: { description: "valid2" } };
  expect(await resources.update("test-sg", "resource", body)).toEqual(
    described(resource, "valid2"),
  );
});

it("deletes it", async () => {
  expect(await resources.delete("test-sg", "resource")).toBeUndefined();
});

it("lists it", async () => {
  expect(await collect(resources.listByServiceGroup("test-sg"))).toEqual([
    described(resource, "valid"),
  ]);
});
