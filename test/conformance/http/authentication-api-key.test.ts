import { expect, test } from "vitest";
import { ApiKeyClient, isInvalidAuth } from "#conformance/http/authentication/api-key/src/index.js";
import { clientOptions } from "../server.js";
import { failure } from "./support.js";
import { testAccepted } from "./tables.js";

testAccepted({ valid: () => new ApiKeyClient({ key: "valid-key" }, clientOptions).valid() });

test("invalid", async () => {
  const error = await failure(new ApiKeyClient({ key: "invalid-key" }, clientOptions).invalid());
  expect(error).toMatchObject({ statusCode: 403, details: { error: "invalid-api-key" } });
  expect(isInvalidAuth(error)).toBe(true);
});
