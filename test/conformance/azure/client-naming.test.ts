import { expect, it } from "vitest";
import {
  NamingClient,
  type ClientExtensibleEnum,
  type ClientModel,
  type TSModel,
} from "#conformance/azure/client/naming/src/index.js";
import { clientOptions } from "../server.js";

const client = new NamingClient(clientOptions);

it("renames a property", async () => {
  expect(await client.property.client({ clientName: true })).toBeUndefined();
});

it("renames a property for this language", async () => {
  expect(await client.property.language({ tsName: true })).toBeUndefined();
});

it("renames a property that has an encoded name", async () => {
  expect(await client.property.compatibleWithEncodedName({ clientName: true })).toBeUndefined();
});

it("renames an operation", async () => {
  expect(await client.clientName()).toBeUndefined();
});

it("renames a parameter", async () => {
  expect(await client.parameter("true")).toBeUndefined();
});

it("renames a request header", async () => {
  expect(await client.header.request("true")).toBeUndefined();
});

it("renames a response header", async () => {
  expect(await client.header.response()).toEqual({ clientName: "true" });
});

it("renames a model", async () => {
  const body: ClientModel = { defaultName: true };
  expect(await client.modelClient.client(body)).toBeUndefined();
});

it("renames a model for this language", async () => {
  const body: TSModel = { defaultName: true };
  expect(await client.modelClient.language(body)).toBeUndefined();
});

it("renames an enum", async () => {
  const body: ClientExtensibleEnum = "value1";
  expect(await client.unionEnum.unionEnumName(body)).toBeUndefined();
});

it("keeps the value of a renamed enum member", async () => {
  expect(await client.unionEnum.unionEnumMemberName("value1")).toBeUndefined();
});
