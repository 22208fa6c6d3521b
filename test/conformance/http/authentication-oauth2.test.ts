import { expect, test } from "vitest";
import { OAuth2Client } from "#conformance/http/authentication/oauth2/src/index.js";
import { clientOptions } from "../server.js";
import { failure, scopeCredential } from "./support.js";
import { testAccepted } from "./tables.js";

const client = new OAuth2Client(scopeCredential, clientOptions);

testAccepted({ valid: () => client.valid() });

test("invalid", async () => {
  const error = await failure(client.invalid());
  expect(error).toMatchObject({ statusCode: 403, details: { error: "invalid-grant" } });
});
