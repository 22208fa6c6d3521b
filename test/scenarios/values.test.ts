import { beforeAll, describe, expect, test } from "vitest";
import { echoing, echoOperation as echo, withTcgc, type Echoing } from "./models.support.ts";

const epoch = new Date(0);

describe("values", () => {
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(`${withTcgc} @service namespace Demo;
      @encode("base64url") scalar token extends bytes;
      scalar shortToken extends token;
      model Inner { made_at: utcDateTime }
      model Values {
        when?: utcDateTime | null;
        @encode("unixTimestamp", int64) unix?: utcDateTime | null;
        @encode("rfc7231") http?: utcDateTime;
        day?: plainDate;
        data?: bytes | null;
        dates?: (utcDateTime | null)[] | null;
        pair?: [utcDateTime | null, bytes];
        byName?: Record<Inner | null>;
        inner?: Inner;
        count?: int32;
        flag?: boolean;
        text?: string;
        token?: token;
        tokens?: shortToken[];
        @encode("base64") padded?: token;
        @encode(string) long?: int64;
        @encode(string) price?: decimal;
        @encode("seconds", float64) wait?: duration;
        @encode(ArrayEncoding.pipeDelimited) piped?: string[];
      }
      model Listing { items: Inner[]; first: Inner; made_at: utcDateTime; data: bytes }
      model Open { name?: string; ...Record<Inner> }
      model Defaulted { @Legacy.clientDefaultValue("x") label?: string | null }
      ${echo("values", "Values")} ${echo("listing", "Listing")} ${echo("open", "Open")}
      ${echo("defaulted", "Defaulted")}
      @route("/place/{token}") op place(token: token, @header at: unixTimestamp32): void;`);
  });

  test("null stays null, and undefined is left out", async () => {
    await demo.roundTrip("values", { when: null, unix: null, data: null, dates: null });
    await demo.roundTrip("values", { dates: [null], byName: { a: null } });
    await demo.client.values({ when: undefined, inner: undefined });
    expect(demo.sent().text).toBe("{}");
  });

  test("what is falsy survives both ways", async () => {
    const [plain, data] = [{ count: 0, flag: false, text: "", wait: 0 }, new Uint8Array()];
    await demo.roundTrip(
      "values",
      { ...plain, data, unix: epoch, long: 0, piped: [], pair: [null, data] },
      { ...plain, data: "", unix: 0, long: "0", piped: "", pair: [null, ""] },
    );
  });

  test("each encoding has its form, whether on the property or on its scalar", async () => {
    const data = new Uint8Array([251, 255]);
    await demo.roundTrip(
      "values",
      { http: epoch, day: epoch, token: data, tokens: [data], padded: data, price: 1.5 },
      {
        http: "Thu, 01 Jan 1970 00:00:00 GMT",
        day: "1970-01-01",
        token: "-_8",
        tokens: ["-_8"],
        padded: "+/8=",
        price: "1.5",
      },
    );
    demo.replyWith({ status: 204 });
    await demo.client.place(data, new Date(5000));
    expect(demo.sent()).toMatchObject({ url: "/place/-_8", headers: { at: "5" } });
  });

  test("a client default fills in for undefined, but not for null", async () => {
    expect(await demo.client.defaulted({})).toEqual({ label: "x" });
    await demo.roundTrip("defaulted", { label: null });
  });

  test.each([
    ["when", { when: new Date(NaN) }],
    ["unix", { unix: new Date(NaN) }],
    ["dates", { dates: [new Date(NaN)] }],
    ["madeAt", { byName: { a: { madeAt: new Date(NaN) } } }],
  ])("an invalid Date is an error that names %s", async (name, value) => {
    await expect(demo.client.values(value)).rejects.toThrow(`"${name}" is not a valid Date.`);
  });

  test.each([
    ["lacks everything", {}, {}],
    [
      "has nulls",
      { items: null, first: null, made_at: null },
      { items: null, first: null, madeAt: null },
    ],
    ["has new fields", { items: [null, { added: 1 }], added: 2 }, { items: [null, {}] }],
    ["has malformed text", { made_at: "soon", data: "not base64!" }, {}],
    ["has other types", { items: 1, first: "a", made_at: 5 }, { items: 1, first: "a" }],
  ])("a reply that %s is still read", async (_, json, expected) => {
    expect(await demo.read("listing", json)).toStrictEqual(expected);
  });

  test("__proto__ is an ordinary key", async () => {
    const json = JSON.parse('{ "__proto__": { "made_at": "1970-01-01T00:00:00.000Z" } }');
    const { byName } = await demo.read("values", { byName: json });
    const open = await demo.read("open", json);
    for (const record of [byName, open.additionalProperties]) {
      expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
      expect(Object.entries(record)).toEqual([["__proto__", { madeAt: epoch }]]);
    }
    await demo.client.open(open);
    expect(demo.sent().text).toBe(JSON.stringify(json));
  });
});

describe("int64-as: bigint", () => {
  const big = 9007199254740993n;
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(
      `@service namespace Demo;
      model Longs {
        small?: int64; list?: uint64[]; map?: Record<int64 | null>; either?: float64 | int64;
        @encode(string) text?: int64; float?: float64; label?: string;
      }
      ${echo("longs", "Longs")} ${echo("long", "int64")}
      @route("/place/{id}") op place(id: int64, @query q: int64[], @header h: uint64): void;`,
      { "int64-as": "bigint" },
    );
  });

  test("a body keeps every digit", async () => {
    const value = { small: 0n, list: [2n ** 64n - 1n], map: { a: -big, b: null }, text: big };
    expect(await demo.client.longs(value)).toStrictEqual(value);
    expect(demo.sent().text).toBe(
      `{"small":0,"list":[18446744073709551615],"map":{"a":-${big},"b":null},"text":"${big}"}`,
    );
    expect(await demo.client.long(big)).toBe(big);
  });

  test("other numbers, and digits in text, stay what they are", async () => {
    await demo.roundTrip("longs", { float: 1e20, label: `${big}`, either: 1.5 });
    expect(await demo.client.longs({ either: big })).toEqual({ either: big });
  });

  test("a path, a query and a header keep every digit", async () => {
    demo.replyWith({ status: 204 });
    await demo.client.place(big, [big, 0n], big);
    expect(demo.sent()).toMatchObject({
      url: `/place/${big}?q=${big},0`,
      headers: { h: `${big}` },
    });
  });
});
