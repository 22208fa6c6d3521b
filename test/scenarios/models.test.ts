import { beforeAll, describe, expect, test } from "vitest";
import { generate, typeCheck } from "../support/index.ts";
import { echoing, echoOperation as echo, withTcgc, type Echoing } from "./models.support.ts";

const iso = "2024-05-17T10:00:00.000Z";
const date = new Date(iso);

test("a spec gives these models and serializers", async () => {
  const { sdk } = await echoing(`@service namespace Demo;
    /** Something to sell. */
    model Widget {
      @visibility(Lifecycle.Read) id: string;
      /** What customers see. */
      display_name: string = "Unnamed";
      #deprecated "Use parts."
      made_at?: utcDateTime | null;
      color?: Color;
      parts: Part[];
      note?: string | Memo | Link;
    }
    union Color { string, /** Like blood. */ red: "red" }
    @discriminator("kind") model Part { kind: string }
    model Bolt extends Part { kind: "bolt"; drawing: bytes }
    model Memo { text: string }
    model Link { href: url }
    @put op save(@body widget: Widget): Widget;`);
  for (const name of ["models", "serializers"]) {
    await expect(sdk.read(`src/models/${name}.ts`)).toMatchFileSnapshot(`snapshots/${name}.txt`);
  }
});

describe("shapes", () => {
  const levels = Array.from({ length: 50 }, (_, level) => level + 1);
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(`${withTcgc} @service namespace Demo;
      model Level0 {}
      ${levels.map((n) => `model Level${n} extends Level${n - 1} { at_${n}: utcDateTime }`).join("\n")}
      model Node { next_node?: Node; made_at: utcDateTime }
      model Box<T> { the_value: T }
      model Pair<A, B> { left_one: Box<A>; right_one: Box<Box<B>>[] }
      namespace Shop { model Item { sold_at: utcDateTime } }
      namespace Depot { model Item { sold_at: string; shelf_no: int32 } }
      model Both { a: Box<Shop.Item>; b: Box<Depot.Item> }
      model Loose { size: numeric; part?: Node | string }
      model Tight extends Loose { size: 1 | 2; part: Node }
      enum None {}
      model Hollow { none?: None; empty: Level0; any: {} }
      model Details { name: string; made_at?: utcDateTime }
      model Flat { name: string; @Legacy.flattenProperty the_details?: Details }
      model Flatter { @Legacy.flattenProperty flat?: { @Legacy.flattenProperty details: Details } }
      model Status { @visibility(Lifecycle.Read) state: string }
      model Job {
        @Legacy.flattenProperty status: Status;
        @Legacy.flattenProperty @visibility(Lifecycle.Read) report: Details;
      }
      model Loop { @Legacy.flattenProperty inner?: SubLoop }
      model SubLoop extends Loop { made_at: utcDateTime }
      ${echo("deep", "Level50")} ${echo("node", "Node")} ${echo("both", "Both")}
      ${echo("pair", "Pair<utcDateTime, Pair<bytes, null>>")} ${echo("tight", "Tight")}
      ${echo("hollow", "Hollow")} ${echo("flat", "Flat")} ${echo("flatter", "Flatter")}
      ${echo("loop", "Loop")} ${echo("job", "Job")}`);
  });

  test("inheritance 50 deep", async () => {
    await demo.roundTrip(
      "deep",
      Object.fromEntries(levels.map((n) => [`at${n}`, date])),
      Object.fromEntries(levels.map((n) => [`at_${n}`, iso])),
    );
  });

  test("a model that holds itself", async () => {
    await demo.roundTrip(
      "node",
      { madeAt: date, nextNode: { madeAt: date } },
      { made_at: iso, next_node: { made_at: iso } },
    );
  });

  test("templates of templates", async () => {
    const inner = { leftOne: { theValue: new Uint8Array([1]) }, rightOne: [] };
    const wire = { left_one: { the_value: "AQ==" }, right_one: [] };
    await demo.roundTrip(
      "pair",
      { leftOne: { theValue: date }, rightOne: [{ theValue: { theValue: inner } }] },
      { left_one: { the_value: iso }, right_one: [{ the_value: { the_value: wire } }] },
    );
  });

  test("models of one name in two namespaces keep their own serializers", async () => {
    await demo.roundTrip(
      "both",
      { a: { theValue: { soldAt: date } }, b: { theValue: { soldAt: iso, shelfNo: 1 } } },
      { a: { the_value: { sold_at: iso } }, b: { the_value: { sold_at: iso, shelf_no: 1 } } },
    );
  });

  test("a subtype may narrow a property", async () => {
    await demo.roundTrip(
      "tight",
      { size: 1, part: { madeAt: date } },
      { size: 1, part: { made_at: iso } },
    );
  });

  test("empty models and enums", async () => {
    await demo.roundTrip("hollow", { empty: {}, any: { a_b: 1 } });
  });

  test("flattened properties are nested again, if there are any", async () => {
    await demo.roundTrip(
      "flat",
      { name: "a", nameTheDetailsName: "b", madeAt: date },
      { name: "a", the_details: { name: "b", made_at: iso } },
    );
    await demo.roundTrip("flat", { name: "a" });
    await demo.roundTrip("flatter", { name: "a" }, { flat: { details: { name: "a" } } });
    await demo.roundTrip("flatter", {});
  });

  test("a required flattened object is sent even if empty, unless it is read-only", async () => {
    await demo.client.job({ state: "done", name: "a" });
    expect(demo.sent().json).toEqual({ status: {} });
  });

  test("a model is not flattened into itself", async () => {
    await demo.roundTrip("loop", { inner: { madeAt: date } }, { inner: { made_at: iso } });
  });
});

describe("visibility and metadata", () => {
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(
      `@service namespace Demo;
      model Line { @visibility(Lifecycle.Read) line_id: string; amount: int32 }
      model Order {
        @visibility(Lifecycle.Create) coupon?: string;
        @visibility(Lifecycle.Update) reason?: string;
        @visibility(Lifecycle.Read) total?: int32;
        @invisible(Lifecycle) secret?: string;
        lines: Line[];
      }
      model Versioned { @header etag: string; the_name: string }
      model Holder { inner: Versioned; list: Versioned[] }
      model Tags { by_name?: Record<Line> }
      @post op create(@body order: Order): Order;
      @patch op update(@body order: Order): Order;
      @put op replace(@body order: Order): Order;
      @route("/holder") @post op hold(@bodyRoot holder: Holder): Holder;
      @route("/tags") @patch op tag(@body tags: MergePatchUpdate<Tags>): void;`,
      {},
      `import type { DemoClient, Order } from "./src/index.js";
      export async function use(client: DemoClient, order: Order) {
        await client.create({ lines: [{ amount: 1 }] });
        await client.create(order);
        await client.tag({ byName: { kept: { amount: 1 }, removed: null } });
        // @ts-expect-error It is read-only.
        order.total = 1;
        return order.lines[0]?.lineId.length;
      }`,
    );
  });
  const order = { coupon: "c", reason: "r", total: 1, lines: [{ lineId: "l", amount: 2 }] };

  test.each([
    ["create", { coupon: "c" }],
    ["update", { reason: "r" }],
    ["replace", { coupon: "c", reason: "r" }],
  ])("%s sends what its verb can see, and nothing read-only", async (operation, visible) => {
    await demo.client[operation]({ ...order, secret: "s" });
    expect(demo.sent().json).toEqual({ ...visible, lines: [{ amount: 2 }] });
  });

  test("a header in a nested model is a header, but in a list it is payload", async () => {
    const json = { inner: { the_name: "a" }, list: [{ etag: "2", the_name: "b" }] };
    const holder = { inner: { etag: "1", theName: "a" }, list: [{ etag: "2", theName: "b" }] };
    demo.replyWith({ headers: { etag: "1" }, json });
    const result = await demo.client.hold(holder);
    expect(demo.sent().headers.etag).toBe("1");
    expect(demo.sent().json).toEqual(json);
    expect(result).toEqual(holder);
  });

  test("a record in a merge patch is a record, where null removes a key", async () => {
    demo.replyWith({ status: 204 });
    await demo.client.tag({ byName: { kept: { amount: 1 }, removed: null } });
    expect(demo.sent().json).toEqual({ by_name: { kept: { amount: 1 }, removed: null } });
  });
});

test("with compatibility-mode, a model may extend one that is only a record", async () => {
  const demo = await echoing(
    `@service namespace Demo;
    model Stamps is Record<utcDateTime>;
    model Dated extends Stamps {
      made_at?: utcDateTime;
      @visibility(Lifecycle.Read) seen_at: utcDateTime;
    }
    ${echo("dated", "Dated")}`,
    { "compatibility-mode": true },
  );
  await demo.roundTrip("dated", { madeAt: date, a_b: date }, { made_at: iso, a_b: iso });
  await demo.client.dated({ seenAt: date });
  expect(demo.sent().json).toEqual({});
});

test("a spec with no service gets a diagnostic, and no files", async () => {
  const sdk = await generate("model Widget { id: string }");
  expect(sdk.diagnostics).toMatchObject([{ code: "typespec-ts-modular/no-service" }]);
  expect(sdk.files).toEqual([]);
});

test.each(["", "model Unused { id: string } interface Idle {}"])(
  "a service with no operations gives a client: %s",
  async (body) => {
    const sdk = await generate(`@service namespace Demo { ${body} }`);
    expect(sdk.diagnostics).toEqual([]);
    expect(typeCheck(sdk.dir)).toEqual([]);
    expect(await sdk.import()).toHaveProperty("DemoClient");
  },
);
