import { expect, it } from "vitest";
import { NextLinkVerbClient } from "#conformance/azure/azure/client-generator-core/next-link-verb/src/index.js";
import { clientOptions } from "../server.js";
import { collect } from "./support.js";

const client = new NextLinkVerbClient(clientOptions);

it("follows a next link by POST", async () => {
  expect(await collect(client.listItems())).toEqual([{ id: "test1" }, { id: "test2" }]);
});
