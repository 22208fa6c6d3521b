import { expect, it } from "vitest";
import { TraitsClient } from "#conformance/azure/azure/core/traits/src/index.js";
import { clientOptions } from "../server.js";

const client = new TraitsClient(clientOptions);

it("sends conditional headers and a request id", async () => {
  const conditions = {
    ifMatch: '"valid"',
    ifNoneMatch: '"invalid"',
    ifModifiedSince: new Date("2021-08-26T14:38:00Z"),
    ifUnmodifiedSince: new Date("2022-08-26T14:38:00Z"),
  };
  expect(await client.smokeTest(1, "123", conditions)).toEqual({ id: 1, name: "Madge" });
});

it("sends repeatability headers", async () => {
  const repeatability = {
    repeatabilityRequestId: "86aede1f-96fa-4e7f-b1e1-bf8a947cb804",
    repeatabilityFirstSent: new Date("2023-11-27T11:58:00Z"),
  };
  expect(await client.repeatableAction(1, { userActionValue: "test" }, repeatability)).toEqual({
    userActionResult: "test",
  });
});
