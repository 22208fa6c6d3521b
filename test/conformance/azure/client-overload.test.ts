import { expect, it } from "vitest";
import { OverloadClient } from "#conformance/azure/client/overload/src/index.js";
import { clientOptions } from "../server.js";

const client = new OverloadClient(clientOptions);

const car = { id: "1", name: "foo", scope: "car" };

it("lists everything", async () => {
  expect(await client.list()).toEqual([car, { id: "2", name: "bar", scope: "bike" }]);
});

it("lists one scope", async () => {
  expect(await client.listByScope("car")).toEqual([car]);
});
