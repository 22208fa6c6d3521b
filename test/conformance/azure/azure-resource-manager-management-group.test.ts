import { expect, it } from "vitest";
import { ManagementGroupClient } from "#conformance/azure/azure/resource-manager/management-group/src/index.js";
import { clientOptions } from "../server.js";
import { credential, described, withoutAuth } from "./arm.js";
import { collect, noDelay } from "./support.js";

const client = withoutAuth(new ManagementGroupClient(credential, clientOptions));

const resources = client.managementGroupChildResources;
const type = "Microsoft.ManagementGroupChild/managementGroupChildResources";
const resource = {
  id: `/providers/Microsoft.Management/managementGroups/test-mg/providers/${type}/resource`,
  name: "resource",
  type,
};

it("reads the resource", async () => {
  expect(await resources.get("test-mg", "resource")).toEqual(described(resource, "valid"));
});

it("creates it", async () => {
  const body = { properties: { description: "valid" } };
  expect(await resources.createOrUpdate("test-mg", "resource", body, noDelay)).toEqual(
    described(resource, "valid"),
  );
});

it("updates it", async () => {
  const body = { properties: { description: "valid2" } };
  expect(await resources.update("test-mg", "resource", body)).toEqual(
    described(resource, "valid2"),
  );
});

it("deletes it", async () => {
  expect(await resources.delete("test-mg", "resource")).toBeUndefined();
});

it("lists it", async () => {
  expect(await collect(resources.listByManagementGroup("test-mg"))).toEqual([
    described(resource, "valid"),
  ]);
});
