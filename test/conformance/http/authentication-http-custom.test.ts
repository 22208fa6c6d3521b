import { expect, test } from "vitest";
import { CustomClient } from "#conformance/http/authentication/http/custom/src/index.js";
import { clientOptions } from "../server.js";
import { failure } from "./support.js";
import { testAccepted } from "./tables.js";

testAccepted({ valid: () => new CustomClient({ key: "valid-key" }, clientOptions).valid() });

test("invalid", async () => {
  const error = await failure(new CustomClient({ key: "invalid-key" }, clientOptions).invalid());
  expect(error).toMatchObject({ statusCode: 403, details: { error: "invalid-api-key" } });
});
