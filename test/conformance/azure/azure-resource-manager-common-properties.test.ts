import { describe, expect, it } from "vitest";
import { CommonPropertiesClient } from "#conformance/azure/azure/resource-manager/common-properties/src/index.js";
import { clientOptions } from "../server.js";
import { credential, groupScope, resourceGroup, subscriptionId, withoutAuth } from "./arm.js";

const client = withoutAuth(new CommonPropertiesClient(credential, subscriptionId, clientOptions));

const provider = `${groupScope}/providers/Azure.ResourceManager.CommonProperties`;
const zeroId = "00000000-0000-0000-0000-000000000000";

describe("managed identity", () => {
  const tags = { tagKey1: "tagValue1" };
  const resource = {
    id: `${provider}/managedIdentityTrackedResources/identity`,
    location: "eastus",
    tags,
    identity: { type: "SystemAssigned", principalId: zeroId, tenantId: zeroId },
    properties: { provisioningState: "Succeeded" },
  };

  it("reads a system-assigned identity", async () => {
    expect(await client.managedIdentity.get(resourceGroup, "identity")).toEqual(resource);
  });

  it("creates a system-assigned identity", async () => {
    const created = client.managedIdentity.createWithSystemAssigned(resourceGroup, "identity", {
      location: "eastus",
      tags,
      identity: { type: "SystemAssigned" },
    });
    expect(await created).toEqual(resource);
  });

  it("adds a user-assigned identity", async () => {
    const type = "SystemAssigned,UserAssigned";
    const id = `${groupScope}/providers/Microsoft.ManagedIdentity/userAssignedIdentities/id1`;
    const updated = client.managedIdentity.updateWithUserAssignedAndSystemAssigned(
      resourceGroup,
      "identity",
      { location: "eastus", identity: { type, userAssignedIdentities: { [id]: {} } } },
    );
    expect(await updated).toEqual({
      ...resource,
      identity: {
        ...resource.identity,
        type,
        userAssignedIdentities: { [id]: { principalId: zeroId, clientId: zeroId } },
      },
    });
  });
});

describe("errors", () => {
  it("throws the common error", async () => {
    await expect(
      client.error.getForPredefinedError(resourceGroup, "confidential"),
    ).rejects.toMatchObject({
      statusCode: 404,
      details: {
        error: {
          code: "ResourceNotFound",
          message:
            "The Resource 'Azure.ResourceManager.CommonProperties/confidentialResources/confidential' under resource group 'test-rg' was not found.",
        },
      },
    });
  });

  it("throws the service's own error", async () => {
    const created = client.error.createForUserDefinedError(resourceGroup, "confidential", {
      location: "eastus",
      properties: { username: "00", provisioningState: "Succeeded" },
    });
    await expect(created).rejects.toMatchObject({
      statusCode: 400,
      details: {
        error: {
          code: "BadRequest",
          message: "Username should not contain only numbers.",
          innererror: { exceptiontype: "general" },
        },
      },
    });
  });
});

describe("resource identifiers", () => {
  const network = `${groupScope}/providers/Microsoft.Network/virtualNetworks/myVnet`;
  const properties = {
    provisioningState: "Succeeded" as const,
    simpleArmId: network,
    armIdWithType: network,
    armIdWithTypeAndScope: network,
    armIdWithAllScopes: `${groupScope}/providers/Microsoft.Compute/virtualMachines/myVm`,
    armIdWithGroupScope: `/providers/Microsoft.Management/serviceGroups/test-sg/providers/Microsoft.Authorization/roleDefinitions/${zeroId}`,
  };
  const resource = {
    id: `${provider}/armResourceIdentifierResources/armId`,
    name: "armId",
    type: "Azure.ResourceManager.CommonProperties/armResourceIdentifierResources",
    location: "eastus",
    properties,
  };

  it("reads them", async () => {
    expect(await client.armResourceIdentifiers.get(resourceGroup, "armId")).toEqual(resource);
  });

  it("sends them", async () => {
    expect(
      await client.armResourceIdentifiers.createOrReplace(resourceGroup, "armId", {
        location: "eastus",
        properties,
      }),
    ).toEqual(resource);
  });
});
