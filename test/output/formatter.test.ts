import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { createFormatter } from "../../src/output/index.ts";
import { splitSource } from "../../src/output/split.ts";
import { warmUpSource } from "../../src/output/warm-up.ts";
import { formatter } from "./helpers.ts";

const reference = async (text) => ({ text: await format(text, { filepath: "a.ts" }) });

const statement = fc.constantFrom(
  "export const a=1;",
  "/** A `*` and a /. */\nexport interface A {\na:string\n}",
  "/**\n * F.\n */\nfunction f<T>(a:T){return <T,>(b:T)=>b}",
  "export function g(a:string):void;",
  "export type U = 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'|'bbbbbbbbbbbbbbbbbbbbbbbbbbbbb'|'名前';",
  "// A comment;",
  "const b=2; // A trailing comment;",
  "export { a, b };",
  "namespace N {\nconst c=1;\n\nexport const d=2;\n}",
  "const t=`a;\n\nexport const  inside=1;\n`;",
  "/* a;\nexport const  inside=1;\n*/",
);

test("a file that is formatted in pieces has prettier's bytes", async () => {
  const gap = fc.constantFrom("\n", "\n\n", "\n  \n\n");
  const lines = fc.array(fc.tuple(statement, gap), { minLength: 2, maxLength: 8 });
  // The long comment uses up a piece, so the cut falls somewhere among the statements.
  const texts = fc
    .sample(fc.tuple(lines, fc.nat(200)), { seed: 1, numRuns: 200 })
    .map(([parts, slack]) => `// ${"x".repeat(4000 - slack)}\n${parts.flat().join("")}`);
  expect(texts.filter((text) => splitSource(text, 4000).length > 1).length).toBeGreaterThan(50);
  expect(await formatter.format(texts)).toEqual(await Promise.all(texts.map(reference)));
});

test("work that is shared between the threads comes back in order", async () => {
  // Enough text for the main thread to take a share.
  const comment = (i) => `// ${"x".repeat(7000 + (i % 7))}\n`;
  const texts = Array.from({ length: 100 }, (_, i) => `${comment(i)}${warmUpSource}let n=${i}`);
  const { text } = await reference(warmUpSource);
  expect(await formatter.format(texts)).toEqual(
    texts.map((_, i) => ({ text: `${comment(i)}\n${text}let n = ${i};\n` })),
  );
});

test("a syntax error has its line in the whole file, and spares the other files", async () => {
  const broken = `${"export const a = 1;\n".repeat(1000)}export const = ;`;
  expect(await formatter.format([broken, "let a"])).toEqual([
    { error: expect.stringContaining("(1001:") },
    { text: "let a;\n" },
  ]);
});

test("losing the worker in the middle loses no work", async () => {
  const own = createFormatter();
  const results = own.format(["let a"]);
  await own.close();
  expect(await results).toEqual([{ text: "let a;\n" }]);
});
