import { describe, expect, it } from "vitest";
import { Combined } from "#conformance/azure/azure/resource-manager/multi-service-shared-models/src/index.js";
import { clientOptions } from "../server.js";
import { credential, groupScope, resourceGroup, subscriptionId, withoutAuth } from "./arm.js";
import { noDelay } from "./support.js";

const client = withoutAuth(new Combined(credential, subscriptionId, clientOptions));

describe("virtual machines", () => {
  const metadata = { createdBy: "user@example.com", tags: { environment: "production" } };
  const resource = {
    id: `${groupScope}/providers/Microsoft.Compute/virtualMachinesShared/vm-shared1`,
    name: "vm-shared1",
    type: "Microsoft.Compute/virtualMachinesShared",
    location: "eastus",
    properties: {
      provisioningState: "Succeeded",
      metadata: { ...metadata, createdAt: new Date("2025-01-01T00:00:00Z") },
    },
  };

  it("reads with its service's version", async () => {
    expect(await client.virtualMachines.get(resourceGroup, "vm-shared1")).toEqual(resource);
  });

  it("creates with its service's version", async () => {
    const body = { location: "eastus", properties: { metadata } };
    expect(
      await client.virtualMachines.createOrUpdate(resourceGroup, "vm-shared1", body, noDelay),
    ).toEqual(resource);
  });
});

describe("storage accounts", () => {
  const metadata = { createdBy: "admin@example.com", tags: { department: "engineering" } };
  const resource = {
    id: `${groupScope}/providers/Microsoft.Storage/storageAccounts/account1`,
    name: "account1",
    type: "Microsoft.Storage/storageAccounts",
    location: "westus",
    properties: {
      provisioningState: "Succeeded",
      metadata: { ...metadata, createdAt: new Date("2025-01-02T00:00:00Z") },
    },
  };

  it("reads with its service's version", async () => {
    expect(await client.storageAccounts.get(resourceGroup, "account1")).toEqual(resource);
  });

  it("creates with its service's version", async () => {
    const body = { location: "westus", properties: { metadata } };
    expect(
      await client.storageAccounts.createOrUpdate(resourceGroup, "account1", body, noDelay),
    ).toEqual(resource);
  });
});
