import { expect, it } from "vitest";
import {
  HeaderParamClient,
  MixedParamsClient,
  MultipleParamsClient,
  ParamAliasClient,
  PathParamClient,
  QueryParamClient,
} from "#conformance/azure/azure/client-generator-core/client-initialization/default/src/index.js";
import { clientOptions } from "../server.js";

const blob = { size: 42, contentType: "text/plain", createdOn: new Date("2025-04-01T12:00:00Z") };

it("takes a header on the client", async () => {
  const client = new HeaderParamClient("test-name-value", clientOptions);
  expect(await client.withQuery("test-id")).toBeUndefined();
  expect(await client.withBody({ name: "test-name" })).toBeUndefined();
});

it("takes several parameters on the client", async () => {
  const client = new MultipleParamsClient("test-name-value", "us-west", clientOptions);
  expect(await client.withQuery("test-id")).toBeUndefined();
  expect(await client.withBody({ name: "test-name" })).toBeUndefined();
});

it("mixes client and method parameters", async () => {
  const client = new MixedParamsClient("test-name-value", clientOptions);
  expect(await client.withQuery("us-west", "test-id")).toBeUndefined();
  expect(await client.withBody("us-west", { name: "test-name" })).toBeUndefined();
});

it("takes a path parameter on the client", async () => {
  const client = new PathParamClient("sample-blob", clientOptions);
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toEqual({ ...blob, name: "sample-blob" });
  expect(await client.deleteStandalone()).toBeUndefined();
});

it("fills a parameter and its alias from one value", async () => {
  const client = new ParamAliasClient("sample-blob", clientOptions);
  expect(await client.withAliasedName()).toBeUndefined();
  expect(await client.withOriginalName()).toBeUndefined();
});

it("takes a query parameter on the client", async () => {
  const client = new QueryParamClient("test-blob", clientOptions);
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toEqual({ ...blob, name: "test-blob" });
  expect(await client.deleteStandalone()).toBeUndefined();
});
