import { expect, it } from "vitest";
import { RenamedOperationClient } from "#conformance/azure/client/structure/renamed-operation/src/index.js";
import { endpoint } from "../server.js";
import { transportOptions } from "./support.js";

it("renames and regroups operations", async () => {
  const client = new RenamedOperationClient(endpoint, "renamed-operation", transportOptions);
  expect(await client.renamedOne()).toBeUndefined();
  expect(await client.group.renamedTwo()).toBeUndefined();
  expect(await client.renamedThree()).toBeUndefined();
  expect(await client.group.renamedFour()).toBeUndefined();
  expect(await client.renamedFive()).toBeUndefined();
  expect(await client.group.renamedSix()).toBeUndefined();
});
