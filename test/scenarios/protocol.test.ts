import { describe, expect, test } from "vitest";
import { generate, loopback, type Reply } from "../support/index.ts";
import { build, flavors, insecure, withTcgc } from "./clientsSupport.ts";

const spec = `${withTcgc} @service namespace Shop;
  model Item { @encodedName("application/json", "made_at") madeAt: utcDateTime }
  model Tagged { @path id: string; @header tag?: string; size: int32 }
  @route("/items") interface Items {
    @put save(@path id: string, @query since?: utcDateTime, @body item: Item): Item;
    @patch(#{ implicitOptionality: false }) retag(@bodyRoot item: Tagged): void;
    @post spread(@query body: string, size: int32): void;
    @delete remove(@path id: string): void;
    @list list(): { @pageItems items: Item[]; @nextLink next?: url };
    @route("/read") read(): Item;
    @route("/raw") readRaw(): Item;
    @route("/typed") @protocolAPI(false, "javascript, java") typedOnly(): Item;
    #suppress "@azure-tools/typespec-client-generator-core/decorator-requires-scope" "Every language."
    @route("/twin") @convenientAPI(false) twinOnly(): Item;
    @route("/both") @convenientAPI(false, "java") @protocolAPI(false, "csharp") both(): Item;
  }`;

describe.each(flavors)("%s", async (flavor) => {
  const sdk = await build(
    spec,
    { flavor, "protocol-methods": true },
    `import type { ShopClient } from "./src/index.js";
    declare const client: ShopClient;
    (await client.items.saveRaw("i", { made_at: "now" }, { since: new Date() })).status satisfies string;
    // @ts-expect-error The typed method takes no wire body.
    client.items.save("i", { made_at: "now" });
    // @ts-expect-error The body is required.
    client.items.saveRaw("i");`,
  );

  async function serve(reply: Reply = {}) {
    const { url, requests } = await loopback(() => reply);
    const lines = () => requests.map((each) => `${each.method} ${each.url} ${each.body}`.trim());
    return { url, items: new sdk.root.ShopClient(url, insecure).items, requests, lines };
  }

  test("a twin converts neither body, and returns any status", async () => {
    const { items, lines } = await serve({
      status: 404,
      json: { made_at: "x" },
      headers: { tag: "t" },
    });
    const response = await items.saveRaw("a/b", { made_at: 1 }, { since: new Date(0) });
    expect(response).toMatchObject({
      status: "404",
      headers: { tag: "t" },
      body: { made_at: "x" },
    });
    expect(lines()).toEqual(['PUT /items/a%2Fb?since=1970-01-01T00%3A00%3A00.000Z {"made_at":1}']);
  });

  test("a twin takes what is in a body's model as parameters, and a spread body whole", async () => {
    const { items, lines, requests } = await serve();
    await items.retagRaw("i", { size: 1 }, { tag: "t" });
    await items.spreadRaw("q", { size: 2 });
    expect(lines()).toEqual(['PATCH /items/i {"size":1}', 'POST /items?body=q {"size":2}']);
    expect(requests[0]!.headers.tag).toBe("t");
  });

  test("a list's twin gives one page, in the api layer too", async () => {
    const json = { items: [], next: "/2" };
    const { url } = await serve({ json });
    const { createShop } = await sdk.import("api/index.ts");
    const { listRaw } = await sdk.import("api/items/index.ts");
    expect((await listRaw(createShop(url, insecure))).body).toEqual(json);
  });

  test("twins go where they add something, and take no name away", async () => {
    const { items, lines } = await serve({ json: { made_at: "1970-01-01T00:00:00Z" } });
    const paired = ["save", "retag", "spread", "list", "readRaw", "both"].flatMap((name) => [
      name,
      `${name}Raw`,
    ]);
    expect(Object.keys(items).sort()).toEqual(
      [...paired, "remove", "read", "readRaw2", "typedOnly", "twinOnlyRaw"].sort(),
    );
    expect(await items.readRaw()).toEqual({ madeAt: new Date(0) });
    await items.readRaw2();
    expect(lines()).toEqual(["GET /items/raw", "GET /items/read"]);
    expect(sdk.read("src/api/items/options.ts")).toContain(
      "interface ItemsReadRaw2OptionalParams ",
    );
  });

  test("every declaration of the SDK without twins stays as it is", async () => {
    const without = await generate(spec, { flavor });
    for (const file of [
      "src/api/items/operations.ts",
      "src/api/items/options.ts",
      "src/models/models.ts",
    ]) {
      const declarations = without
        .read(file)
        .split(/\n(?=export )/)
        .slice(1);
      const kept = declarations
        .map((each) => each.trim())
        .filter((each) => !/twinOnly/i.test(each));
      expect(kept.length).toBeGreaterThan(0);
      for (const declaration of kept) expect(sdk.read(file)).toContain(declaration);
    }
  });
});

test("a twin keeps every digit where integers are bigints", async () => {
  const { root } = await build(`@service namespace A; op read(): { id: int64 };`, {
    "protocol-methods": true,
    "int64-as": "bigint",
  });
  const bodies = ['{"id":9007199254740993}', "{broken"];
  const server = await loopback(() => ({
    headers: { "content-type": "application/json" },
    body: bodies.shift(),
  }));
  const client = new root.AClient(server.url, insecure);
  expect((await client.readRaw()).body).toEqual({ id: 9007199254740993n });
  expect((await client.readRaw()).body).toBe("{broken");
});
