import { describe, expect, it } from "vitest";
import { Combined } from "#conformance/azure/azure/resource-manager/multi-service/src/index.js";
import { clientOptions } from "../server.js";
import { credential, groupScope, resourceGroup, subscriptionId, withoutAuth } from "./arm.js";
import { noDelay } from "./support.js";

const client = withoutAuth(new Combined(credential, subscriptionId, clientOptions));

describe("virtual machines", () => {
  const resource = {
    id: `${groupScope}/providers/Microsoft.Compute/virtualMachines/vm1`,
    name: "vm1",
    type: "Microsoft.Compute/virtualMachines",
    location: "eastus",
    properties: { provisioningState: "Succeeded" },
  };

  it("reads with its service's version", async () => {
    expect(await client.virtualMachines.get(resourceGroup, "vm1")).toEqual(resource);
  });

  it("creates with its service's version", async () => {
    const body = { location: "eastus", properties: {} };
    expect(
      await client.virtualMachines.createOrUpdate(resourceGroup, "vm1", body, noDelay),
    ).toEqual(resource);
  });
});

describe("disks", () => {
  const resource = {
    id: `${groupScope}/providers/Microsoft.Compute/disks/disk1`,
    name: "disk1",
    type: "Microsoft.Compute/disks",
    location: "eastus",
    properties: { provisioningState: "Succeeded" },
  };

  it("reads with its service's version", async () => {
    expect(await client.disks.get(resourceGroup, "disk1")).toEqual(resource);
  });

  it("creates with its service's version", async () => {
    const body = { location: "eastus", properties: {} };
    expect(await client.disks.createOrUpdate(resourceGroup, "disk1", body, noDelay)).toEqual(
      resource,
    );
  });
});
