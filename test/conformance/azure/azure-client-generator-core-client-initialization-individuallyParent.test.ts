import { expect, it } from "vitest";
import {
  IndividuallyParentClient,
  IndividuallyParentNestedWithHeaderClient,
  IndividuallyParentNestedWithMixedClient,
  IndividuallyParentNestedWithMultipleClient,
  IndividuallyParentNestedWithParamAliasClient,
  IndividuallyParentNestedWithPathClient,
  IndividuallyParentNestedWithQueryClient,
} from "#conformance/azure/azure/client-generator-core/client-initialization/individuallyParent/src/index.js";
import { clientOptions } from "../server.js";

const parent = new IndividuallyParentClient(clientOptions);
const blob = {
  name: "test-blob",
  size: 1024,
  contentType: "application/octet-stream",
  createdOn: new Date("2023-01-01T12:00:00Z"),
};

it("takes a header, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithHeaderClient("test-name-value", clientOptions),
    parent.getIndividuallyParentNestedWithHeaderClient("test-name-value"),
  ];
  for (const client of clients) {
    expect(await client.withQuery({ format: "text" })).toBeUndefined();
    expect(await client.getStandalone()).toBeUndefined();
    expect(await client.deleteStandalone()).toBeUndefined();
  }
});

it("mixes client and method parameters, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithMixedClient("test-name-value", clientOptions),
    parent.getIndividuallyParentNestedWithMixedClient("test-name-value"),
  ];
  for (const client of clients) {
    expect(await client.withQuery("us-west", { format: "text" })).toBeUndefined();
    expect(await client.getStandalone("us-west")).toBeUndefined();
    expect(await client.deleteStandalone("us-west")).toBeUndefined();
  }
});

it("takes several parameters, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithMultipleClient("test-name-value", "us-west", clientOptions),
    parent.getIndividuallyParentNestedWithMultipleClient("test-name-value", "us-west"),
  ];
  for (const client of clients) {
    expect(await client.withQuery({ format: "text" })).toBeUndefined();
    expect(await client.getStandalone()).toBeUndefined();
    expect(await client.deleteStandalone()).toBeUndefined();
  }
});

it("fills a parameter and its alias from one value, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithParamAliasClient("sample-blob", clientOptions),
    parent.getIndividuallyParentNestedWithParamAliasClient("sample-blob"),
  ];
  for (const client of clients) {
    expect(await client.withAliasedName()).toBeUndefined();
    expect(await client.withOriginalName()).toBeUndefined();
  }
});

it("takes a path parameter, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithPathClient("test-blob", clientOptions),
    parent.getIndividuallyParentNestedWithPathClient("test-blob"),
  ];
  for (const client of clients) {
    expect(await client.withQuery({ format: "text" })).toBeUndefined();
    expect(await client.getStandalone()).toEqual(blob);
    expect(await client.deleteStandalone()).toBeUndefined();
  }
});

it("takes a query parameter, on its own and from its parent", async () => {
  const clients = [
    new IndividuallyParentNestedWithQueryClient("test-blob", clientOptions),
    parent.getIndividuallyParentNestedWithQueryClient("test-blob"),
  ];
  for (const client of clients) {
    expect(await client.withQuery({ format: "text" })).toBeUndefined();
    expect(await client.getStandalone()).toEqual(blob);
    expect(await client.deleteStandalone()).toBeUndefined();
  }
});
