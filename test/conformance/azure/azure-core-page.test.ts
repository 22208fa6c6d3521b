import { expect, it } from "vitest";
import { PageClient } from "#conformance/azure/azure/core/page/src/index.js";
import { clientOptions } from "../server.js";
import { collect } from "./support.js";

const client = new PageClient(clientOptions);

const madge = { id: 1, name: "Madge", etag: "11bdc430-65e8-45ad-81d9-8ffa60d55b59" };

it("lists a standard page", async () => {
  expect(await collect(client.listWithPage())).toEqual([madge]);
});

it("lists with a body and a query", async () => {
  expect(
    await collect(client.listWithParameters({ inputName: "Madge" }, { another: "Second" })),
  ).toEqual([madge]);
});

it("lists two item types with one page template", async () => {
  expect(await collect(client.twoModelsAsPageItem.listFirstItem())).toEqual([{ id: 1 }]);
  expect(await collect(client.twoModelsAsPageItem.listSecondItem())).toEqual([{ name: "Madge" }]);
});

it("lists a custom page", async () => {
  expect(await collect(client.listWithCustomPageModel())).toEqual([madge]);
});

it("adds parameters to the next link again", async () => {
  expect(await collect(client.withParameterizedNextLink("name", { includePending: true }))).toEqual(
    [
      { id: 1, name: "User1" },
      { id: 2, name: "User2" },
    ],
  );
});

it("follows a relative next link", async () => {
  expect(await collect(client.withRelativeNextLink())).toEqual([
    { id: 1, name: "User1", etag: madge.etag },
    { id: 2, name: "User2", etag: madge.etag },
  ]);
});
