import { expect, test } from "vitest";
import { UnionClient } from "#conformance/http/authentication/noauth/union/src/index.js";
import { clientOptions } from "../server.js";
import { observe, scopeCredential } from "./support.js";
import { testAccepted } from "./tables.js";

test("validNoAuth", async () => {
  const client = new UnionClient(undefined, clientOptions);
  const { response } = await observe((options) => client.validNoAuth(options));
  expect(response.request.headers.has("authorization")).toBe(false);
});

testAccepted({ validToken: () => new UnionClient(scopeCredential, clientOptions).validToken() });
