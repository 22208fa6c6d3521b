import { expect, it } from "vitest";
import {
  IndividuallyNestedWithHeaderClient,
  IndividuallyNestedWithMixedClient,
  IndividuallyNestedWithMultipleClient,
  IndividuallyNestedWithParamAliasClient,
  IndividuallyNestedWithPathClient,
  IndividuallyNestedWithQueryClient,
} from "#conformance/azure/azure/client-generator-core/client-initialization/individually/src/index.js";
import { clientOptions } from "../server.js";

const blob = {
  name: "test-blob",
  size: 1024,
  contentType: "application/octet-stream",
  createdOn: new Date("2023-01-01T12:00:00Z"),
};

it("takes a header", async () => {
  const client = new IndividuallyNestedWithHeaderClient("test-name-value", clientOptions);
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toBeUndefined();
  expect(await client.deleteStandalone()).toBeUndefined();
});

it("mixes client and method parameters", async () => {
  const client = new IndividuallyNestedWithMixedClient("test-name-value", clientOptions);
  expect(await client.withQuery("us-west", { format: "text" })).toBeUndefined();
  expect(await client.getStandalone("us-west")).toBeUndefined();
  expect(await client.deleteStandalone("us-west")).toBeUndefined();
});

it("takes several parameters", async () => {
  const client = new IndividuallyNestedWithMultipleClient(
    "test-name-value",
    "us-west",
    clientOptions,
  );
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toBeUndefined();
  expect(await client.deleteStandalone()).toBeUndefined();
});

it("fills a parameter and its alias from one value", async () => {
  const client = new IndividuallyNestedWithParamAliasClient("sample-blob", clientOptions);
  expect(await client.withAliasedName()).toBeUndefined();
  expect(await client.withOriginalName()).toBeUndefined();
});

it("takes a path parameter", async () => {
  const client = new IndividuallyNestedWithPathClient("test-blob", clientOptions);
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toEqual(blob);
  expect(await client.deleteStandalone()).toBeUndefined();
});

it("takes a query parameter", async () => {
  const client = new IndividuallyNestedWithQueryClient("test-blob", clientOptions);
  expect(await client.withQuery({ format: "text" })).toBeUndefined();
  expect(await client.getStandalone()).toEqual(blob);
  expect(await client.deleteStandalone()).toBeUndefined();
});
