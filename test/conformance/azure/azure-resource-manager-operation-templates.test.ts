import { describe, expect, it } from "vitest";
import { OperationTemplatesClient } from "#conformance/azure/azure/resource-manager/operation-templates/src/index.js";
import { clientOptions } from "../server.js";
import {
  credential,
  groupScope,
  resourceGroup,
  subscriptionId,
  systemData,
  withoutAuth,
} from "./arm.js";
import { collect, noDelay } from "./support.js";

const client = withoutAuth(new OperationTemplatesClient(credential, subscriptionId, clientOptions));

const provider = "Azure.ResourceManager.OperationTemplates";

function identity(collection: string, name: string) {
  return {
    id: `${groupScope}/providers/${provider}/${collection}/${name}`,
    name,
    type: `${provider}/${collection}`,
  };
}

function tracked(collection: string, name: string, properties: object) {
  return {
    ...identity(collection, name),
    location: "eastus",
    properties: { ...properties, provisioningState: "Succeeded" },
  };
}

it("lists the provider's operations", async () => {
  expect(await collect(client.operations.list())).toEqual([
    {
      name: "Microsoft.Compute/virtualMachines/write",
      isDataAction: false,
      display: {
        provider: "Microsoft Compute",
        resource: "Virtual Machines",
        operation: "Create or Update Virtual Machine.",
        description: "Add or modify virtual machines.",
      },
      origin: "user,system",
      actionType: "Internal",
    },
  ]);
});

describe("name availability", () => {
  const request = { name: "checkName", type: "Microsoft.Web/site" };
  const taken = {
    nameAvailable: false,
    reason: "AlreadyExists",
    message: "Hostname 'checkName' already exists. Please select a different name.",
  };

  it("checks globally", async () => {
    expect(await client.checkNameAvailability.checkGlobal(request)).toEqual(taken);
  });

  it("checks in a location", async () => {
    expect(await client.checkNameAvailability.checkLocal("westus", request)).toEqual(taken);
  });
});

describe("long-running operations", () => {
  it("reads the resource once it is created", async () => {
    const properties = { productId: "product1", amount: 1 };
    const poller = client.lro.createOrReplace(
      resourceGroup,
      "order1",
      { location: "eastus", properties },
      noDelay,
    );
    expect(await poller).toEqual({
      ...tracked("orders", "order1", properties),
      type: "Azure.ResourceManager.Resources/orders",
      systemData: systemData(),
    });
  });

  it("reads an action's result from its location", async () => {
    expect(await client.lro.export(resourceGroup, "order1", { format: "csv" }, noDelay)).toEqual({
      content: "order1,product1,1",
    });
  });

  it("polls a deletion to its end", async () => {
    const poller = client.lro.delete(resourceGroup, "order1", noDelay);
    expect(await poller.pollUntilDone()).toBeUndefined();
    expect(poller.operationState?.status).toBe("succeeded");
  });

  it("reads an array as the result", async () => {
    expect(await client.lro.exportArray({ format: "csv" }, noDelay)).toEqual([
      { content: "order1,product1,1" },
      { content: "order2,product2,2" },
    ]);
  });

  it("polls a GET", async () => {
    expect(await client.lro.getLro(groupScope.slice(1), "report1", noDelay)).toEqual({
      ...identity("costReports", "report1"),
      properties: {
        downloadUrl: "https://storage.blob.core.windows.net/reports/report1.csv",
        provisioningState: "Succeeded",
      },
      systemData: systemData(),
    });
  });
});

describe("long-running and paged", () => {
  const products = ["product1", "product2"].map((productId) =>
    tracked("products", productId, { productId }),
  );

  it("lists every page of the result", async () => {
    expect(
      await collect(client.lroPaging.postPagingLro(resourceGroup, "default", noDelay)),
    ).toEqual(products);
  });

  it("does so for a request with a body", async () => {
    const items = client.lroPaging.postPagingLroWithBody(
      resourceGroup,
      "default",
      { vnetId: "vnet1" },
      noDelay,
    );
    expect(await collect(items)).toEqual(products);
  });
});

describe("optional bodies", () => {
  const widget = (properties: object) => ({
    ...tracked("widgets", "widget1", properties),
    systemData: systemData(),
  });
  const original = widget({ name: "widget1", description: "A test widget" });

  it("reads the resource", async () => {
    expect(await client.optionalBody.get(resourceGroup, "widget1")).toEqual(original);
  });

  it("patches without and with a body", async () => {
    const properties = { name: "updated-widget", description: "Updated description" };
    expect(await client.optionalBody.patch(resourceGroup, "widget1")).toEqual(original);
    expect(
      await client.optionalBody.patch(resourceGroup, "widget1", {
        properties: { location: "eastus", properties },
      }),
    ).toEqual(widget(properties));
  });

  it("calls a resource's action without and with a body", async () => {
    const body = { actionType: "perform", parameters: "test-parameters" };
    expect(await client.optionalBody.post(resourceGroup, "widget1")).toEqual({
      result: "Action completed successfully",
    });
    expect(await client.optionalBody.post(resourceGroup, "widget1", { body })).toEqual({
      result: "Action completed successfully with parameters",
    });
  });

  it("calls a provider's action without and with a body", async () => {
    const body = { totalAllowed: 100, reason: "Increased demand" };
    expect(await client.optionalBody.providerPost()).toEqual({
      totalAllowed: 50,
      status: "Changed to default allowance",
    });
    expect(await client.optionalBody.providerPost({ body })).toEqual({
      totalAllowed: 100,
      status: "Changed to requested allowance",
    });
  });
});

describe("paging", () => {
  it("follows the next link of a POST by GET", async () => {
    const machines = `${groupScope}/providers/Microsoft.Compute/virtualMachines`;
    const body = { filter: "status eq 'active'" };
    expect(
      await collect(client.paging.postActionPaging(resourceGroup, "monitor1", { body })),
    ).toEqual([
      { id: `${machines}/vm1`, sendingMetrics: true },
      { id: `${machines}/vm2`, sendingMetrics: false },
    ]);
  });

  it("lists an operation that is marked as pageable", async () => {
    const collection = (name: string, displayName: string) => ({
      ...identity("monitors/monitor1/collections", name),
      type: `${provider}/monitors/collections`,
      properties: { displayName },
    });
    expect(await collect(client.paging.markAsPageable(resourceGroup, "monitor1"))).toEqual([
      collection("collection1", "Test Collection"),
      collection("collection2", "Another Collection"),
    ]);
  });
});

describe("legacy templates", () => {
  it("calls a custom route", async () => {
    expect(await client.legacy.routedGet(resourceGroup, "default", "memory")).toEqual({
      name: "memory",
      status: "healthy",
    });
  });

  it("creates without and with a body", async () => {
    const resource = { location: "eastus", properties: { configValue: "custom-value" } };
    expect(await client.legacy.createOrReplaceOptionalBody(resourceGroup, "default")).toEqual(
      tracked("configurations", "default", { configValue: "default-value" }),
    );
    expect(
      await client.legacy.createOrReplaceOptionalBody(resourceGroup, "default", { resource }),
    ).toEqual(tracked("configurations", "default", resource.properties));
  });
});
