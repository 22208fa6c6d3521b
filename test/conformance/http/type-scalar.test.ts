import { describe, expect, test } from "vitest";
import { ScalarClient } from "#conformance/http/type/scalar/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testGetAndPut, testResult } from "./tables.js";

const client = new ScalarClient(clientOptions);

testGetAndPut(client, { string: "test", boolean: true, unknown: "test" }, (body) => ({ body }));

describe.each(["decimalType", "decimal128Type"] as const)("%s", (name) => {
  testResult("responseBody", () => client[name].responseBody(), { body: 0.33333 });
  testAccepted({
    requestBody: () => client[name].requestBody(0.33333),
    requestParameter: () => client[name].requestParameter(0.33333),
  });
});

test.each(["decimalVerify", "decimal128Verify"] as const)("%s", async (name) => {
  const { body } = await client[name].prepareVerify();
  expect(body).toEqual([0.1, 0.1, 0.1]);
  // A decimal is a `number`, so the caller rounds away the binary error of the sum.
  const sum = Number(body.reduce((a, b) => a + b).toPrecision(15));
  await expect(client[name].verify(sum)).resolves.toBeUndefined();
});
