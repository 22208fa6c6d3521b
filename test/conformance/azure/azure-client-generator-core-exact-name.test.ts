import { expect, it } from "vitest";
import {
  ExactNameClient,
  type my_model,
} from "#conformance/azure/azure/client-generator-core/exact-name/src/index.js";
import { clientOptions } from "../server.js";

const client = new ExactNameClient(clientOptions);

it("keeps the exact name of a model", async () => {
  const body: my_model = { name: "test" };
  expect(await client.model.send(body)).toEqual(body);
});

it("keeps the exact name of a property", async () => {
  expect(await client.property.send({ _myName: "test" })).toEqual({ _myName: "test" });
});

it("sends the value of an enum member with an exact name", async () => {
  expect(await client.enumValue.send({ protocol: "a2a" })).toEqual({ protocol: "a2a" });
});

it("keeps the exact name of an operation", async () => {
  expect(await client.operation.myOp()).toBeUndefined();
});

it("sends a parameter with an exact name", async () => {
  expect(await client.parameter.send("hello")).toBeUndefined();
});
