import { expect, it } from "vitest";
import { EnumConflictClient } from "#conformance/azure/client/naming/enum-conflict/src/index.js";
import { clientOptions } from "../server.js";

const client = new EnumConflictClient(clientOptions);

it("uses the first namespace's enum", async () => {
  const body = { status: "active", name: "test" } as const;
  expect(await client.firstOperations.first(body)).toEqual(body);
});

it("uses the second namespace's enum", async () => {
  const body = { status: "running", description: "test description" } as const;
  expect(await client.secondOperations.second(body)).toEqual(body);
});
