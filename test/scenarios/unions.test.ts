import { beforeAll, describe, expect, test } from "vitest";
import { echoing, echoOperation as echo, withTcgc, type Echoing } from "./models.support.ts";

const iso = "2024-05-17T10:00:00.000Z";
const date = new Date(iso);

describe("plain unions", () => {
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(`@service namespace Demo;
      model Text { plain_text: string }
      model Stamp { made_at: utcDateTime }
      union Json { string, Json[], Record<Json> }
      union Dated { Stamp, Dated[], Record<Dated>, [Dated, int32], null }
      union Ping { Stamp, Pong }
      union Pong { int32, Ping }
      union Shared { Stamp, boolean }
      union Left { Shared, Text }
      union Diamond { Left, Shared }
      union Nothing { null }
      union Empty {}
      model Forest is (Stamp | Forest)[];
      model Nest is Nest[];
      model Odd { nothing: Nothing; empty?: Empty; list: never[]; gone: never }
      model Wide { kind: string; at: utcDateTime }
      model Narrow { kind: string; at: int32; extra_one?: string }
      ${echo("content", "string | (Text | Stamp)[]")}
      ${echo("json", "Json")} ${echo("dated", "Dated")} ${echo("ping", "Ping")}
      ${echo("diamond", "Diamond")} ${echo("odd", "Odd")} ${echo("forest", "Forest")}
      ${echo("nest", "Nest")} ${echo("alike", "Wide | Narrow")} ${echo("when", "string | utcDateTime")}`);
  });

  test("a value is converted by the variant that it is", async () => {
    await demo.roundTrip("content", "");
    await demo.roundTrip(
      "content",
      [{ plainText: "a" }, { madeAt: date }],
      [{ plain_text: "a" }, { made_at: iso }],
    );
  });

  test("variants with the same keys are told apart by their values", async () => {
    await demo.roundTrip("alike", { kind: "", at: date }, { kind: "", at: iso });
    await demo.roundTrip("alike", { kind: "", at: 0 });
  });

  test("text is a Date only in the encoding of the variant", async () => {
    expect(await demo.read("when", iso)).toEqual(date);
    expect(await demo.read("when", "2024-05-17")).toBe("2024-05-17");
  });

  test("a variant with a new field is still that variant", async () => {
    expect(await demo.read("content", [{ made_at: iso, added: 1 }])).toEqual([{ madeAt: date }]);
  });

  test("a union may hold itself in an array, a record or a tuple", async () => {
    await demo.roundTrip("json", { a_b: ["x", { c: [] }] });
    await demo.roundTrip(
      "dated",
      { a_b: [null, { madeAt: date }] },
      { a_b: [null, { made_at: iso }] },
    );
  });

  test("an array may hold itself", async () => {
    await demo.roundTrip("forest", [[[{ madeAt: date }]]], [[[{ made_at: iso }]]]);
    await demo.roundTrip("nest", [[], [[]]]);
  });

  test.each(["ping", "diamond"])("a union may be reached twice: %s", async (operation) => {
    await demo.roundTrip(operation, { madeAt: date }, { made_at: iso });
  });

  test("unions of nothing, and never", async () => {
    await demo.roundTrip("odd", { nothing: null, list: [] });
    const models = demo.sdk.read("src/models/models.ts");
    expect(models).toContain("export type Empty = never;");
    expect(models).toContain("export type Nothing = null;");
    expect(models).toContain("export type Ping = Stamp | number;");
    expect(models).toContain("list: never[];");
  });
});

describe("@discriminated", () => {
  let demo: Echoing;
  beforeAll(async () => {
    const unions = ["Boxed", "Renamed", "Bare", "Words", "Maybe", "Tree"];
    demo = await echoing(
      `@service namespace Demo;
      model Cat { born_at: utcDateTime }
      model Twin { valueOf: [utcDateTime] }
      model Dog { good_boy: boolean }
      model Tagged { pet_kind: "tagged"; born_at: utcDateTime }
      model Other { pet_kind: string; pet_name?: string }
      @discriminator("breed") model Bird { can_fly?: boolean }
      model Owl extends Bird { breed: "owl"; woke_at: utcDateTime }

      @discriminated union Boxed { cat: Cat, dog: Dog, when: utcDateTime, none: null }
      @discriminated(#{ discriminatorPropertyName: "pet_kind", envelopePropertyName: "the_pet" })
      union Renamed { cat: Cat, Dog }
      @discriminated(#{ discriminatorPropertyName: "pet_kind", envelope: "none" })
      union Bare { cat: Cat, tagged: Tagged, bird: Bird, twin: Twin, counts: Record<int32>, Other }
      @discriminated union Words { a: "x", b: "y" }
      @discriminated union Maybe { cat: Cat, null }
      @discriminated union Tree { leaf: Cat, branch: Tree[], only: Tree }
      ${unions.map((name) => echo(name.toLowerCase(), name)).join("\n")}`,
      {},
      `import type { Boxed } from "./src/index.js";
      export const born = (pet: Boxed) => pet.kind === "cat" && pet.value.bornAt.getTime();`,
    );
  });
  const [cat, wireCat] = [{ bornAt: date }, { born_at: iso }];

  test("an envelope holds any type", async () => {
    await demo.roundTrip("boxed", { kind: "cat", value: cat }, { kind: "cat", value: wireCat });
    await demo.roundTrip("boxed", { kind: "when", value: date }, { kind: "when", value: iso });
    await demo.roundTrip("boxed", { kind: "none", value: null });
    await demo.roundTrip("words", { kind: "b", value: "y" });
    await demo.roundTrip("maybe", { kind: "cat", value: cat }, { kind: "cat", value: wireCat });
    await demo.roundTrip("maybe", null);
  });

  test("an envelope holds its own union", async () => {
    const tree = (value: unknown) => ({
      kind: "only",
      value: { kind: "branch", value: [{ kind: "leaf", value }] },
    });
    await demo.roundTrip("tree", tree(cat), tree(wireCat));
  });

  test("an unknown kind is the default variant, or else is left as it came", async () => {
    await demo.roundTrip(
      "renamed",
      { petKind: "wolf", thePet: { goodBoy: false } },
      { pet_kind: "wolf", the_pet: { good_boy: false } },
    );
    await demo.roundTrip(
      "bare",
      { petKind: "eel", petName: "" },
      { pet_kind: "eel", pet_name: "" },
    );
    await demo.roundTrip("boxed", { kind: "eel", value: { a_b: 1 } });
  });

  test("a variant may have a property whose name every object inherits", async () => {
    await demo.roundTrip(
      "bare",
      { petKind: "twin", valueOf: [date] },
      { pet_kind: "twin", valueOf: [iso] },
    );
  });

  test("without an envelope, the tag stands beside the variant's properties", async () => {
    for (const kind of ["cat", "tagged"]) {
      await demo.roundTrip("bare", { petKind: kind, ...cat }, { pet_kind: kind, ...wireCat });
    }
    await demo.roundTrip(
      "bare",
      { petKind: "bird", breed: "owl", wokeAt: date },
      { pet_kind: "bird", breed: "owl", woke_at: iso },
    );
    await demo.roundTrip(
      "bare",
      { petKind: "counts", additionalProperties: { a: 1 } },
      { pet_kind: "counts", a: 1 },
    );
  });
});

describe("@discriminator", () => {
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(`${withTcgc} @service namespace Demo;
      @discriminator("kind") model Fish {
        @encodedName("application/json", "@odata.type") kind: string;
        seen_at?: utcDateTime;
      }
      model Salmon extends Fish { kind: "salmon" | "trout"; swam_at: utcDateTime }
      @discriminator("shark_type") model Shark extends Fish { kind: "shark" }
      model Saw extends Shark { shark_type: "saw"; saw_length: int32 }
      model Caught<T> extends Fish { kind: "caught"; with: T }
      model Netted is Caught<bytes>;
      model Flat extends Fish { lies_low: boolean }
      model Sole extends Flat { kind: "__proto__"; sole_size: int32 }

      enum Tone { high: "HIGH", low: "LOW", mid: "MID" }
      @discriminator("tone") model Sound { tone: Tone }
      model Beep extends Sound { tone: Tone.high; beep_at: utcDateTime }
      model Hum extends Sound { tone: Tone.low | Tone.mid; hum_at: utcDateTime }
      @discriminator("kind") model Lonely { kind: string }
      @discriminator("kind") model Crate { @Legacy.flattenProperty held: { kind: string }; kind: string }
      model Barrel extends Crate { kind: "barrel"; hoop_count: int32 }
      ${echo("fish", "Fish")} ${echo("sound", "Sound")} ${echo("lonely", "Lonely")}
      ${echo("crate", "Crate")}`);
  });
  const tag = "@odata.type";

  test.each(["salmon", "trout"])("a subtype may have several values: %s", async (kind) => {
    await demo.roundTrip("fish", { kind, swamAt: date }, { [tag]: kind, swam_at: iso });
  });

  test("a subtype may have a discriminator of its own", async () => {
    await demo.roundTrip(
      "fish",
      { kind: "shark", sharkType: "saw", sawLength: 0 },
      { [tag]: "shark", shark_type: "saw", saw_length: 0 },
    );
  });

  test("a subtype may stand below a model that has no value", async () => {
    await demo.roundTrip(
      "fish",
      { kind: "__proto__", liesLow: true, soleSize: 1 },
      { [tag]: "__proto__", lies_low: true, sole_size: 1 },
    );
  });

  test("the values may be an enum's", async () => {
    await demo.roundTrip("sound", { tone: "HIGH", beepAt: date }, { tone: "HIGH", beep_at: iso });
    await demo.roundTrip("sound", { tone: "MID", humAt: date }, { tone: "MID", hum_at: iso });
  });

  test("a flattened property of the same name is no discriminator", async () => {
    await demo.roundTrip(
      "crate",
      { kind: "barrel", kindHeldKind: "ale", hoopCount: 2 },
      { kind: "barrel", held: { kind: "ale" }, hoop_count: 2 },
    );
  });

  test("an unknown kind is read as the base", async () => {
    const eel = await demo.read("fish", { [tag]: "eel", seen_at: iso, volts: 600 });
    expect(eel).toStrictEqual({ kind: "eel", seenAt: date });
    await demo.roundTrip("lonely", { kind: "any" });
  });

  test("the union names every subtype", () => {
    const models = demo.sdk.read("src/models/models.ts");
    expect(models).toContain("export type FishUnion = Netted | Salmon | SharkUnion | Sole | Fish;");
    expect(models).toContain('kind: "salmon" | "trout";');
  });
});

test("a versioned service has its recursive unions and subtypes too", async () => {
  const demo = await echoing(`import "@typespec/versioning"; ${withTcgc} using Versioning;
    @service @versioned(Versions) namespace Demo;
    enum Versions { v1, v2 }
    @discriminator("kind") model Fish { @removed(Versions.v2) old?: string }
    model Salmon extends Fish { kind: "salmon" | "trout"; @added(Versions.v2) swam_at: utcDateTime }
    @removed(Versions.v2) model Dodo extends Fish { kind: "dodo" }
    union School { Fish, School[], Record<School[]>, @removed(Versions.v2) int32 }
    ${echo("school", "School")}`);
  await demo.roundTrip(
    "school",
    [{ kind: "trout", swamAt: date }],
    [{ kind: "trout", swam_at: iso }],
  );
  const models = demo.sdk.read("src/models/models.ts");
  expect(models).toContain(
    "export type School = FishUnion | School[] | { [key: string]: School[] };",
  );
  expect(models).not.toMatch(/Dodo|old/);
});

test("to the azure flavor, an enum with further values is one extensible enum", async () => {
  const { sdk } = await echoing(
    `@service namespace Demo;
    enum Final { Succeeded, Failed }
    union State { string, Final, "Updating", busy: "InProgress" }
    ${echo("state", "State")}`,
    { flavor: "azure", "experimental-extensible-enums": true },
  );
  expect({ ...(await sdk.import()).KnownState }).toEqual({
    Succeeded: "Succeeded",
    Failed: "Failed",
    Updating: "Updating",
    Busy: "InProgress",
  });
});

test("a Date that fits several variants is written in the most precise", async () => {
  const demo = await echoing(
    `@service namespace Demo; ${echo("days", "(plainDate | utcDateTime)[]")}`,
  );
  await demo.roundTrip("days", [date], [iso]);
  demo.replyWith({ json: ["2024-02-03"] });
  expect(await demo.client.days([])).toEqual([new Date("2024-02-03")]);
});
