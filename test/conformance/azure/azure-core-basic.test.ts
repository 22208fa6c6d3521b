import { expect, it } from "vitest";
import { BasicClient } from "#conformance/azure/azure/core/basic/src/index.js";
import { clientOptions } from "../server.js";
import { collect } from "./support.js";

const client = new BasicClient(clientOptions);

const madge = { id: 1, name: "Madge", etag: "11bdc430-65e8-45ad-81d9-8ffa60d55b59" };

it("patches a resource without its read-only properties", async () => {
  expect(await client.createOrUpdate(1, madge)).toEqual(madge);
});

it("puts a resource without its read-only properties", async () => {
  expect(await client.createOrReplace(1, madge)).toEqual(madge);
});

it("reads a resource", async () => {
  expect(await client.get(1)).toEqual(madge);
});

it("lists with the standard query parameters", async () => {
  const users = client.list({
    top: 5,
    skip: 10,
    orderby: ["id"],
    filter: "id lt 10",
    select: ["id", "orders", "etag"],
    expand: ["orders"],
  });
  expect(await collect(users)).toEqual([
    { ...madge, orders: [{ id: 1, userId: 1, detail: "a recorder" }] },
    {
      id: 2,
      name: "John",
      etag: "11bdc430-65e8-45ad-81d9-8ffa60d55b5a",
      orders: [{ id: 2, userId: 2, detail: "a TV" }],
    },
  ]);
});

it("deletes a resource", async () => {
  expect(await client.delete(1)).toBeUndefined();
});

it("calls an action on a resource", async () => {
  expect(await client.export(1, "json")).toEqual(madge);
});

it("calls an action on a collection", async () => {
  expect(await client.exportAllUsers("json")).toEqual({
    users: [madge, { id: 2, name: "John", etag: "22bdc430-65e8-45ad-81d9-8ffa60d55b59" }],
  });
});
