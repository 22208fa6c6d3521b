import { describe, expect, it } from "vitest";
import { ResourcesClient } from "#conformance/azure/azure/resource-manager/resources/src/index.js";
import { clientOptions } from "../server.js";
import {
  credential,
  described,
  groupScope,
  resourceGroup,
  subscriptionId,
  subscriptionScope,
  withoutAuth,
} from "./arm.js";
import { collect, noDelay } from "./support.js";

const client = withoutAuth(new ResourcesClient(credential, subscriptionId, clientOptions));

const provider = "Azure.ResourceManager.Resources";
const topId = `${groupScope}/providers/${provider}/topLevelTrackedResources/top`;

describe("a top-level resource", () => {
  const resource = {
    id: topId,
    name: "top",
    type: `${provider}/topLevelTrackedResources`,
    location: "eastus",
  };

  it("reads the resource", async () => {
    expect(await client.topLevel.get(resourceGroup, "top")).toEqual(described(resource, "valid"));
  });

  it("creates it", async () => {
    const body = { location: "eastus", properties: { description: "valid" } };
    expect(await client.topLevel.createOrReplace(resourceGroup, "top", body, noDelay)).toEqual(
      described(resource, "valid"),
    );
  });

  it("updates it", async () => {
    const body = { location: "eastus", properties: { description: "valid2" } };
    expect(await client.topLevel.update(resourceGroup, "top", body, noDelay)).toEqual(
      described(resource, "valid2"),
    );
  });

  it("deletes it", async () => {
    expect(await client.topLevel.delete(resourceGroup, "top", noDelay)).toBeUndefined();
  });

  it("lists it", async () => {
    expect(await collect(client.topLevel.listByResourceGroup(resourceGroup))).toEqual([
      described(resource, "valid"),
    ]);
  });

  it("lists it by subscription", async () => {
    expect(await collect(client.topLevel.listBySubscription())).toEqual([
      described(resource, "valid"),
    ]);
  });

  it("calls its action", async () => {
    const body = { message: "Resource action at top level.", urgent: true };
    expect(await client.topLevel.actionSync(resourceGroup, "top", body)).toBeUndefined();
  });
});

describe("a nested resource", () => {
  const resource = {
    id: `${topId}/nestedProxyResources/nested`,
    name: "nested",
    type: `${provider}/topLevelTrackedResources/top/nestedProxyResources`,
  };

  it("reads the resource", async () => {
    expect(await client.nested.get(resourceGroup, "top", "nested")).toEqual(
      described(resource, "valid"),
    );
  });

  it("creates it", async () => {
    const body = { properties: { description: "valid" } };
    expect(
      await client.nested.createOrReplace(resourceGroup, "top", "nested", body, noDelay),
    ).toEqual(described(resource, "valid"));
  });

  it("updates it", async () => {
    const body = { properties: { description: "valid2" } };
    expect(await client.nested.update(resourceGroup, "top", "nested", body, noDelay)).toEqual(
      described(resource, "valid2"),
    );
  });

  it("deletes it", async () => {
    expect(await client.nested.delete(resourceGroup, "top", "nested", noDelay)).toBeUndefined();
  });

  it("lists it", async () => {
    expect(
      await collect(client.nested.listByTopLevelTrackedResource(resourceGroup, "top")),
    ).toEqual([described(resource, "valid")]);
  });
});

describe("a singleton", () => {
  const resource = {
    id: `${groupScope}/providers/${provider}/singletonTrackedResources/default`,
    name: "default",
    type: `${provider}/singletonTrackedResources`,
    location: "eastus",
  };

  it("reads the resource", async () => {
    expect(await client.singleton.getByResourceGroup(resourceGroup)).toEqual(
      described(resource, "valid"),
    );
  });

  it("creates it", async () => {
    const body = { location: "eastus", properties: { description: "valid" } };
    expect(await client.singleton.createOrUpdate(resourceGroup, body, noDelay)).toEqual(
      described(resource, "valid"),
    );
  });

  it("updates it", async () => {
    const body = { location: "eastus", properties: { description: "valid2" } };
    expect(await client.singleton.update(resourceGroup, body)).toEqual(
      described(resource, "valid2"),
    );
  });

  it("lists it", async () => {
    expect(await collect(client.singleton.listByResourceGroup(resourceGroup))).toEqual([
      described(resource, "valid"),
    ]);
  });
});

describe("a resource in a location", () => {
  const resource = {
    id: `${subscriptionScope}/providers/${provider}/locations/eastus/locationResources/resource`,
    name: "resource",
    type: `${provider}/locationResources`,
  };

  it("reads the resource", async () => {
    expect(await client.locationResources.get("eastus", "resource")).toEqual(
      described(resource, "valid"),
    );
  });

  it("creates it", async () => {
    const body = { properties: { description: "valid" } };
    expect(await client.locationResources.createOrUpdate("eastus", "resource", body)).toEqual(
      described(resource, "valid"),
    );
  });

  it("updates it", async () => {
    const body = { properties: { description: "valid2" } };
    expect(await client.locationResources.update("eastus", "resource", body)).toEqual(
      described(resource, "valid2"),
    );
  });

  it("deletes it", async () => {
    expect(await client.locationResources.delete("eastus", "resource")).toBeUndefined();
  });

  it("lists it", async () => {
    expect(await collect(client.locationResources.listByLocation("eastus"))).toEqual([
      described(resource, "valid"),
    ]);
  });
});

describe.each([
  { owner: "the tenant", scope: "" },
  { owner: "a subscription", scope: subscriptionScope },
  { owner: "a resource group", scope: groupScope },
  { owner: "a resource", scope: topId },
])("an extension of $owner", ({ scope }) => {
  // The route has the leading slash.
  const uri = scope.slice(1);
  const resource = {
    id: `${scope}/providers/${provider}/extensionsResources/extension`,
    name: "extension",
    type: `${provider}/extensionsResources`,
  };

  it("reads the resource", async () => {
    expect(await client.extensionsResources.get(uri, "extension")).toEqual(
      described(resource, "valid"),
    );
  });

  it("creates it", async () => {
    const body = { properties: { description: "valid" } };
    expect(
      await client.extensionsResources.createOrUpdate(uri, "extension", body, noDelay),
    ).toEqual(described(resource, "valid"));
  });

  it("updates it", async () => {
    const body = { properties: { description: "valid2" } };
    expect(await client.extensionsResources.update(uri, "extension", body)).toEqual(
      described(resource, "valid2"),
    );
  });

  it("deletes it", async () => {
    expect(await client.extensionsResources.delete(uri, "extension")).toBeUndefined();
  });

  it("lists it", async () => {
    expect(await collect(client.extensionsResources.listByScope(uri))).toEqual([
      described(resource, "valid"),
    ]);
  });
});
