import type { TokenCredential } from "@azure/core-auth";
import { bearerTokenAuthenticationPolicyName, type Pipeline } from "@azure/core-rest-pipeline";

export const subscriptionId = "00000000-0000-0000-0000-000000000000";
export const resourceGroup = "test-rg";
export const subscriptionScope = `/subscriptions/${subscriptionId}`;
export const groupScope = `${subscriptionScope}/resourceGroups/${resourceGroup}`;

export const credential: TokenCredential = {
  getToken: async () => ({ token: "token", expiresOnTimestamp: Number.MAX_SAFE_INTEGER }),
};

/** The bearer policy refuses http, which is all that the mock server speaks. */
export function withoutAuth<Client extends { pipeline: Pipeline }>(client: Client): Client {
  client.pipeline.removePolicy({ name: bearerTokenAuthenticationPolicyName });
  return client;
}

export function systemData(time = "2024-10-04T00:56:07.442Z") {
  return {
    createdBy: "AzureSDK",
    createdByType: "User",
    createdAt: new Date(time),
    lastModifiedBy: "AzureSDK",
    lastModifiedByType: "User",
    lastModifiedAt: new Date(time),
  };
}

/** A resource as the mock server returns it once its description is set. */
export function described<Resource>(resource: Resource, description: string) {
  return {
    ...resource,
    properties: { description, provisioningState: "Succeeded" },
    systemData: systemData(),
  };
}
