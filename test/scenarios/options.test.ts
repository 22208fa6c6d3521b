import { describe, expect, test } from "vitest";
import { generate, loopback } from "../support/index.ts";
import { build, flavors, insecure, withTcgc } from "./clientsSupport.ts";

describe.each(flavors)("%s", (flavor) => {
  const groups = (second: string) => `@service namespace Shop;
    namespace Front { @route("/front") interface Items { list(): void } }
    namespace Back { @route("/back") interface Items { ${second}(): void } }`;

  test.each([
    ["count", {}, ["front.items.list", "back.items.count"]],
    ["count", { "hierarchy-client": false }, ["list", "count"]],
    [
      "count",
      { "hierarchy-client": false, "enable-operation-group": true },
      ["items.list", "items.count"],
    ],
    ["List", { "hierarchy-client": false }, ["frontItems.list", "backItems.list"]],
    [
      "list",
      { "hierarchy-client": false, "enable-operation-group": false },
      ["frontItemsList", "backItemsList"],
    ],
  ])("list and %s with %j are %j", async (second, options, paths) => {
    const root = await (await generate(groups(second), { flavor, ...options })).import();
    const { url, requests } = await loopback();
    const client = new root.ShopClient(url, insecure);
    for (const path of paths) {
      const names = path.split(".");
      const method = names.pop()!;
      await names.reduce((owner, name) => owner[name], client)[method]();
    }
    expect(requests.map((request) => request.url)).toEqual(["/front", "/back"]);
  });

  const models = `${withTcgc} @service namespace Acme.Shop;
    union Color { string, dark_red: "dark-red" }
    namespace Parts { model Bolt { size: int32 } }
    model Item { snake_name?: string | null; color?: Color; any_thing?: unknown; bolt?: Parts.Bolt; ...Record<unknown> }
    model Note { text?: string | null }
    @post op save(@body item: Item): { @header xTag: string; @body item: Item };
    @patch(#{ implicitOptionality: false }) op update(@header contentType: "application/merge-patch+json", @body note: Note): void;`;
  const prelude = `import * as sdk from "./src/index.js";
    const same = <A, B>(_: [A, B] extends [B, A] ? true : false) => {};`;

  test("options that change the API, turned on", async () => {
    const sdk = await build(
      models,
      {
        flavor,
        "package-details": { name: "@acme/shop", version: "2.3.4", description: "Sells things." },
        "typespec-title-map": { ShopClient: "StoreClient" },
        "experimental-extensible-enums": true,
        "ignore-enum-member-name-normalize": true,
        "ignore-property-name-normalize": true,
        "ignore-nullable-on-optional": true,
        "treat-unknown-as-record": true,
        "compatibility-mode": true,
        "include-headers-in-response": true,
      },
      `${prelude}
      same<sdk.Color, string>(true);
      same<sdk.Item["snake_name"], string | undefined>(true);
      ({ extra: {}, any_thing: { a: 1 } }) satisfies sdk.Item;
      // @ts-expect-error It is a record.
      ({ any_thing: 1 }) satisfies sdk.Item;
      (await new sdk.StoreClient("u").save({})).xTag satisfies string;
      ${flavor === "azure" ? "// @ts-expect-error The official API has no null here." : ""}
      await new sdk.StoreClient("u").update({ text: null });`,
    );
    const { url, requests } = await loopback(({ method }) =>
      method === "POST" ? { json: { snake_name: "s", more: 2 }, headers: { "x-tag": "t" } } : {},
    );
    const client = new sdk.root.StoreClient(url, insecure);
    expect(await client.save({ snake_name: "a", extra: 1 })).toEqual({
      snake_name: "s",
      more: 2,
      xTag: "t",
    });
    await client.update({ text: null });
    expect(requests.map(({ body }) => JSON.parse(`${body}`))).toEqual([
      { snake_name: "a", extra: 1 },
      { text: null },
    ]);
    expect({ ...sdk.root.KnownColor }).toEqual({ dark_red: "dark-red" });
    expect(JSON.parse(sdk.read("package.json"))).toMatchObject({
      name: "@acme/shop",
      version: "2.3.4",
      description: "Sells things.",
    });
  });

  test("options that change the API, turned off", async () => {
    const { root } = await build(
      models,
      { flavor, "ignore-nullable-on-optional": false, "experimental-extensible-enums": false },
      `${prelude}
      same<sdk.Item["snakeName"], string | null | undefined>(true);
      ({ anyThing: 1, additionalProperties: { extra: 1 } }) satisfies sdk.Item;
      // @ts-expect-error Headers are not in the result.
      (await new sdk.ShopClient("u").save({})).xTag;`,
    );
    expect(Object.keys(root)).toContain("ShopClient");
  });

  test("enable-model-namespace prefixes models, and namespace leaves the calls as they are", async () => {
    const prefixed = await generate(models, { flavor, "enable-model-namespace": true });
    expect(prefixed.read("src/models/models.ts")).toMatch(/interface \w*PartsBolt /);
    const moved = await build(
      models,
      { flavor, namespace: "Other.Place" },
      `${prelude} same<sdk.Bolt, { size: number }>(true);`,
    );
    expect(moved.root.ShopClient.prototype).toHaveProperty("save");
  });

  test("generate-metadata: false writes the source alone", async () => {
    const { files } = await generate(models, { flavor, "generate-metadata": false });
    expect(files).toContain("src/index.ts");
    expect(files.filter((file) => !file.startsWith("src/"))).toEqual([]);
  });
});

const minimal = "@service namespace A; op ping(): void;";

test("the official emitter's other options do not stop a compile, whatever their values", async () => {
  const { diagnostics, files } = await generate(minimal, {
    "azure-sdk-for-js": false,
    "is-modular-library": "true",
    title: "A title",
    "generate-test": { karma: true },
    "generate-react-native-target": 1,
    "enable-storage-compat": null,
    "package-dir": "a",
    "service-dir": "sdk/a",
    "generate-sample": true,
    "api-version": "latest",
    "package-details": {
      name: "@azure/a",
      scopeName: "azure",
      nameWithoutScope: "a",
      isVersionUserProvided: true,
    },
  });
  expect(diagnostics).toEqual([]);
  // The package's name has chosen the azure flavor.
  expect(files).toContain("src/logger.ts");
});

test("an unknown option is a warning that names the nearest one", async () => {
  const { diagnostics, files } = await generate(minimal, {
    "hierachy-client": false,
    "package-details": { verison: "1" },
  });
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    'warning: Unknown option "hierachy-client". Did you mean "hierarchy-client"?',
    'warning: Unknown option "package-details.verison". Did you mean "package-details.version"?',
  ]);
  expect(files).toContain("src/index.ts");
});
