import { expect, it } from "vitest";
import { PageableClient } from "#conformance/azure/azure/payload/pageable/src/index.js";
import { clientOptions } from "../server.js";
import { collect } from "./support.js";

const client = new PageableClient(clientOptions);

it("lists pages of a given size", async () => {
  const pages = await collect(client.list({ maxpagesize: 3 }).byPage());
  expect(pages.map((page) => page.map((user) => user.name))).toEqual([
    ["user5", "user6", "user7"],
    ["user8"],
  ]);
});
