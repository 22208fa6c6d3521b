import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../support/index.ts";
import { echoing, echoOperation as echo, type Echoing } from "./models.support.ts";

const iso = "2024-05-17T10:00:00.000Z";

const modelNames = `Date Promise Uint8Array Record Error RestError Client DemoClient DemoContext
  Blob File Request Response Pipeline OperationOptions ClientOptions FormData ReadableStream URL
  Partial Pick Omit Parameters ReturnType Awaited Map Shape WireObject AsyncIterable NodeJS
  PathUncheckedResponse PipelineResponse widget Widget`.split(/\s+/);

test.each(["unbranded", "azure"])(
  "models may be named as what the SDK uses: %s",
  async (flavor) => {
    const all = modelNames.map((name, at) => `p${at}?: Demo.${name}`);
    const demo = await echoing(
      `@service namespace Demo;
      ${modelNames.map((name) => `model ${name} { made_at: utcDateTime; data?: bytes }`).join("\n")}
      model All { ${all.join("; ")}; map?: TypeSpec.Record<string> }
      model Page { @pageItems items: All[]; @nextLink next?: url }
      ${echo("all", "All")}
      interface Things {
        @route("/a") @post spread(@path id: string, ${all.join(", ")}): bytes | Demo.Blob;
        @route("/b") @post required(@path id: string, ${all.join(", ").replaceAll("?", "")}): void;
        @route("/c") @list list(): Page;
        @route("/d") @post upload(@multipartBody body: {
          file: HttpPart<Http.File>; blob: HttpPart<Demo.Blob>; other: HttpPart<Demo.File>;
        }): void;
        @route("/e") @post download(@body blob?: Demo.Blob): Http.File;
      }`,
      { flavor, "protocol-methods": true, "wrap-non-model-return": true },
      `import type { DemoClient } from "./src/index.js";
      export const size = async (client: DemoClient) =>
        (await (await client.things.download()).blobBody)?.size;`,
    );
    const each = (value: object) =>
      Object.fromEntries(modelNames.map((_, at) => [`p${at}`, value]));
    await demo.roundTrip("all", each({ madeAt: new Date(iso) }), each({ made_at: iso }));
  },
);

describe("names that collide", () => {
  const declarations = [
    "model widget { a: string }",
    "model Widget { @visibility(Lifecycle.Read) id: string; user_id: 1; userId: 2; `user-id`: 3 }",
    "model WidgetInput { b: string }",
    '@discriminator("kind") model Pet { kind: string }',
    'model Cat extends Pet { kind: "cat" }',
    'model Dog extends Pet { kind: "dog" }',
    "model PetUnion { c: string }",
    'union Op { string, `>`: ">", `1st`: "1", `名前`: "name", `<`: "<" }',
    "model KnownOp { d: string }",
    "namespace A { model Item { e: string } }",
    "namespace B { model Item { f: string } }",
    "model Box<T> { value: T }",
    echo("first", "Widget"),
    echo("second", "[widget, WidgetInput, Pet, PetUnion, Op, KnownOp, Box<A.Item>]"),
    echo("third", "Box<B.Item>"),
    '@route("/upper") interface Items { read(): void }',
    '@route("/lower") interface items { read(): void }',
    ...["constructor", "pipeline", "then"].map((name) => `@route("/${name}") op ${name}(): void;`),
    `@route("/p/{path}") op awkward(
      path: string, @query options: string, @query context: string, @header class: string,
      @query abortSignal?: string,
    ): void;`,
  ];
  const specOf = (parts: string[]) => `@service namespace Demo;\n${parts.join("\n")}`;
  const options = { "experimental-extensible-enums": true, "wrap-non-model-return": false };
  let demo: Echoing;
  beforeAll(async () => {
    demo = await echoing(specOf(declarations), options);
  });

  test("a name that needs no change wins, and the spec's names win over derived ones", () => {
    const models = demo.sdk.read("src/models/models.ts");
    expect(models).toMatch(/interface Widget2 \{\s+a: string/);
    expect(models).toMatch(/interface WidgetInput \{\s+b: string/);
    expect(models).toMatch(/interface WidgetInput2 \{\s+userId/);
    expect(models).toContain("type PetUnion2 = Cat | Dog | Pet;");
  });

  test("properties keep their wire names", async () => {
    await demo.roundTrip(
      "first",
      { userId: 2, userId2: 3, userId3: 1 },
      { user_id: 1, userId: 2, "user-id": 3 },
    );
  });

  test("enum members get names", async () => {
    const { KnownOp2 } = await demo.sdk.import();
    expect(KnownOp2).toEqual({ GreaterThan: ">", _1st: "1", 名前: "name", LessThan: "<" });
  });

  test("operations, groups and parameters keep their routes", async () => {
    const { client } = demo;
    const calls = {
      "/lower": () => client.items.read(),
      "/upper": () => client.items2.read(),
      "/constructor": () => client.constructorOperation(),
      "/pipeline": () => client.pipelineOperation(),
      "/then": () => client.thenOperation(),
      "/p/a?options=b&context=c&abortSignal=e": () =>
        client.awkward("a", "b", "c", "d", { abortSignalParam: "e" }),
    };
    for (const [url, call] of Object.entries(calls)) {
      demo.replyWith({ status: 204 });
      await call();
      expect(demo.sent().url).toBe(url);
    }
  });

  test("no two files differ only by case", () => {
    const { files } = demo.sdk;
    expect(new Set(files.map((path) => path.toLowerCase())).size).toBe(files.length);
  });

  test("the order of declarations has no bearing on any name", async () => {
    const reversed = await generate(specOf(declarations.toReversed()), options);
    expect(reversed.files).toEqual(demo.sdk.files);
    for (const path of reversed.files.filter((each) => /\/(models|items2?)\//.test(each))) {
      expect(reversed.read(path)).toBe(demo.sdk.read(path));
    }
  });
});
