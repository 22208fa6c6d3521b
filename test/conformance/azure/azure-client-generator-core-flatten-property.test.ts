import { expect, it } from "vitest";
import { FlattenPropertyClient } from "#conformance/azure/azure/client-generator-core/flatten-property/src/index.js";
import { clientOptions } from "../server.js";

const client = new FlattenPropertyClient(clientOptions);

it("flattens a model", async () => {
  expect(await client.putFlattenModel({ name: "foo", description: "bar", age: 10 })).toEqual({
    name: "test",
    description: "test",
    age: 1,
  });
});

it("flattens two levels", async () => {
  const input = { name: "foo", summary: "bar", description: "test", age: 10 };
  expect(await client.putNestedFlattenModel(input)).toEqual({
    name: "test",
    summary: "test",
    description: "foo",
    age: 1,
  });
});

it("leaves a property of unknown type as it is", async () => {
  expect(await client.putFlattenUnknownModel({ name: "foo" })).toEqual({
    name: "test",
    properties: { key1: "value1", key2: "value2" },
  });
});

it("reads flattened read-only properties and sends nothing for them", async () => {
  expect(await client.putFlattenReadOnlyModel({ name: "foo" })).toEqual({
    name: "foo",
    solutionId: "solution1",
    title: "Solution Title",
    content: "Solution Content",
  });
});
