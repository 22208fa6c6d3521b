import { expect, test } from "vitest";
import { BodyOptionalityClient } from "#conformance/http/parameters/body-optionality/src/index.js";
import { clientOptions } from "../server.js";
import { observe } from "./support.js";
import { testAccepted } from "./tables.js";

const client = new BodyOptionalityClient(clientOptions);

testAccepted({
  requiredExplicit: () => client.requiredExplicit({ name: "foo" }),
  requiredImplicit: () => client.requiredImplicit("foo"),
  "optionalExplicit omit": () => client.optionalExplicit.omit(),
});

// Spector checks only the content type of this request.
test("optionalExplicit set", async () => {
  const { response } = await observe((options) =>
    client.optionalExplicit.set({ ...options, body: { name: "foo" } }),
  );
  expect(response.request.body).toBe('{"name":"foo"}');
});
