import { expect, it } from "vitest";
import { XmsClientRequestIdClient } from "#conformance/azure/azure/special-headers/client-request-id/src/index.js";
import { clientOptions } from "../server.js";

const client = new XmsClientRequestIdClient(clientOptions);

it("makes up a request id where the caller gives none", async () => {
  let echoed: string | undefined;
  await client.get({
    onResponse: (response) => {
      echoed = response.headers.get("x-ms-client-request-id");
    },
  });
  expect(echoed).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
});

it("sends the caller's request id", async () => {
  const clientRequestId = "123e4567-e89b-12d3-a456-426614174000";
  let echoed: string | undefined;
  await client.get({
    clientRequestId,
    onResponse: (response) => {
      echoed = response.headers.get("x-ms-client-request-id");
    },
  });
  expect(echoed).toBe(clientRequestId);
});
