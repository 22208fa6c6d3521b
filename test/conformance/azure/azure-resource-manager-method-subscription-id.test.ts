import { describe, expect, it } from "vitest";
import { MethodSubscriptionIdClient } from "#conformance/azure/azure/resource-manager/method-subscription-id/src/index.js";
import { clientOptions } from "../server.js";
import {
  credential,
  groupScope,
  resourceGroup,
  subscriptionId,
  subscriptionScope,
  systemData,
  withoutAuth,
} from "./arm.js";
import { collect } from "./support.js";

const client = withoutAuth(
  new MethodSubscriptionIdClient(credential, subscriptionId, clientOptions),
);

const provider = "Azure.ResourceManager.MethodSubscriptionId";

function provisioned(
  scope: string,
  collection: string,
  name: string,
  body: { properties: object },
) {
  return {
    ...body,
    id: `${scope}/providers/${provider}/${collection}/${name}`,
    name,
    type: `${provider}/${collection}`,
    properties: { ...body.properties, provisioningState: "Succeeded" },
    systemData: systemData("2023-01-01T00:00:00Z"),
  };
}

it("lists the operations of the provider", async () => {
  expect(await collect(client.operations.list())).toEqual([
    {
      name: `${provider}/services/read`,
      isDataAction: false,
      display: {
        provider,
        resource: "services",
        operation: "Lists services",
        description: "Lists registered services",
      },
    },
  ]);
});

describe("the first resource with the subscription on its methods", () => {
  const resources = client.twoSubscriptionResourcesMethodLevel.subscriptionResource1Operations;
  const body = { properties: { description: "Valid subscription resource 1" } };
  const resource = provisioned(subscriptionScope, "subscriptionResource1s", "sub-resource-1", body);

  it("reads the resource", async () => {
    expect(await resources.get(subscriptionId, "sub-resource-1")).toEqual(resource);
  });

  it("creates it", async () => {
    expect(await resources.put(subscriptionId, "sub-resource-1", body)).toEqual(resource);
  });

  it("deletes it", async () => {
    expect(await resources.delete(subscriptionId, "sub-resource-1")).toBeUndefined();
  });
});

describe("the second resource with the subscription on its methods", () => {
  const resources = client.twoSubscriptionResourcesMethodLevel.subscriptionResource2Operations;
  const body = { properties: { configValue: "test-config" } };
  const resource = provisioned(subscriptionScope, "subscriptionResource2s", "sub-resource-2", body);

  it("reads the resource", async () => {
    expect(await resources.get(subscriptionId, "sub-resource-2")).toEqual(resource);
  });

  it("creates it", async () => {
    expect(await resources.put(subscriptionId, "sub-resource-2", body)).toEqual(resource);
  });

  it("deletes it", async () => {
    expect(await resources.delete(subscriptionId, "sub-resource-2")).toBeUndefined();
  });
});

describe("mixed placement, on the method", () => {
  const resources = client.mixedSubscriptionPlacement.subscriptionResourceOperations;
  const body = { properties: { subscriptionSetting: "test-sub-setting" } };
  const resource = provisioned(subscriptionScope, "subscriptionResources", "sub-resource", body);

  it("reads the resource", async () => {
    expect(await resources.get(subscriptionId, "sub-resource")).toEqual(resource);
  });

  it("creates it", async () => {
    expect(await resources.put(subscriptionId, "sub-resource", body)).toEqual(resource);
  });

  it("deletes it", async () => {
    expect(await resources.delete(subscriptionId, "sub-resource")).toBeUndefined();
  });
});

describe("mixed placement, on the client", () => {
  const resources = client.mixedSubscriptionPlacement.resourceGroupResourceOperations;
  const body = { location: "eastus", properties: { resourceGroupSetting: "test-setting" } };
  const resource = provisioned(groupScope, "resourceGroupResources", "rg-resource", body);

  it("reads the resource", async () => {
    expect(await resources.get(resourceGroup, "rg-resource")).toEqual(resource);
  });

  it("creates it", async () => {
    expect(await resources.put(resourceGroup, "rg-resource", body)).toEqual(resource);
  });

  it("deletes it", async () => {
    expect(await resources.delete(resourceGroup, "rg-resource")).toBeUndefined();
  });
});
