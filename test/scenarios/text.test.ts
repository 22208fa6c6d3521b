import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../support/index.ts";
import { echoing, echoOperation as echo, withTcgc } from "./models.support.ts";

const text = "*/ ' \" \\ ` ${x} \n // @ts-nocheck \u2028 \r end\\";
const quoted = JSON.stringify(text).replace("${", "\\${");

test.each(["unbranded", "azure"])("text stays text: %s", async (flavor) => {
  const details = { name: "demo", version: "1.0.0", description: text };
  const demo = await echoing(
    `@doc(${quoted}) @service(#{ title: ${quoted} }) namespace Demo;
    @doc(${quoted}) union Choice { string, @doc(${quoted}) odd: ${quoted} }
    @doc(${quoted}) @summary(${quoted}) model Note {
      #deprecated ${quoted}
      @doc(${quoted}) @encodedName("application/json", ${quoted}) body: string = ${quoted};
      choice: Choice;
      fixed: ${quoted};
    }
    @doc(${quoted}) ${echo("note", "Note")}
    @doc(${quoted}) @route("/a*/'\`$b") op odd(
      @doc(${quoted}) @query("q'\`/") q: string = ${quoted}, @query fixed: ${quoted},
    ): void;`,
    { flavor, "package-details": details, "experimental-extensible-enums": true },
  );
  await demo.roundTrip(
    "note",
    { body: "b", choice: text, fixed: text },
    { [text]: "b", choice: text, fixed: text },
  );
  demo.replyWith({ status: 204 });
  await demo.client.odd("v");
  const url = new URL(demo.sent().url, "http://127.0.0.1");
  expect(decodeURIComponent(url.pathname)).toBe("/a*/'`$b");
  expect(Object.fromEntries(url.searchParams)).toEqual({ "q'`/": "v", fixed: text });
  expect(JSON.parse(demo.sdk.read("package.json"))).toMatchObject(details);
});

test("no name makes a file outside the output folder", async () => {
  const sdk = await generate(`${withTcgc}
    @service @clientName("../../up") namespace Demo;
    @route("/a") interface \`../../../out\` { read(): void }
    @route("/b") interface \`..\` { read(): void }`);
  expect(sdk.diagnostics).toEqual([]);
  expect(sdk.files).toContain("src/api/out/operations.ts");
  expect(sdk.files).toContain("src/api/dotDot/operations.ts");
  expect(existsSync(join(sdk.dir, "../out"))).toBe(false);
});

test("a byte-order mark, CRLF and an odd folder name give the same bytes", async () => {
  const spec = `import "@typespec/http";
    /**
     * Two
     * lines.
     */
    @service namespace Demo;
    @doc("""
      Two more
      lines.
      """)
    model Note {
      text?: string = """
        a
        b
        """;
      fixed: """
        c
        d
        """;
    }
    op read(): Note;`;
  const folder = "my spécs #1";
  const plain = await generate({ "main.tsp": spec });
  const odd = await generate(
    {
      "main.tsp": `import "./${folder}/service.tsp";`,
      [`${folder}/service.tsp`]: `\uFEFF${spec.replaceAll("\n", "\r\n")}`,
    },
    {},
    { dir: join(plain.dir, "..", folder) },
  );
  expect(odd.diagnostics).toEqual([]);
  expect(odd.files).toEqual(plain.files);
  for (const path of plain.files) expect(odd.read(path)).toBe(plain.read(path));
});
