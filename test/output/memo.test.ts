import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createFormatter, writeOutput } from "../../src/output/index.ts";
import { scratchFolder } from "../support/scratch.ts";
import { marker, read, source } from "./helpers.ts";

/** A project, and an emit into it that gives the sources that it had to format. */
function project() {
  const projectRoot = scratchFolder();
  mkdirSync(join(projectRoot, "node_modules"));
  const directory = join(projectRoot, "sdk");
  const real = createFormatter();
  onTestFinished(() => real.close());

  async function emit(b = "let  b", mode = "write") {
    const formatted = [];
    const format = (sources) => {
      formatted.push(...sources);
      return real.format(sources);
    };
    const files = [source("src/a.ts", "let  a"), source("src/b.ts", b)];
    const options = { directory, projectRoot, mode, clear: false, specFiles: [] };
    await writeOutput(files, { ...options, formatter: { ...real, format } });
    return formatted;
  }
  return { directory, cache: join(projectRoot, "node_modules/.cache/typespec-ts-modular"), emit };
}

test("a second emit formats only what changed", async () => {
  const { directory, emit } = project();
  expect(await emit()).toEqual(["let  a", "let  b"]);
  expect(await emit("let  c")).toEqual(["let  c"]);
  expect(read(directory, "src/a.ts")).toBe(`${marker}\nlet a;\n`);
  expect(read(directory, "src/b.ts")).toBe(`${marker}\nlet c;\n`);
});

test("a generated file that was edited is put back", async () => {
  const { directory, emit } = project();
  await emit();
  writeFileSync(join(directory, "src/a.ts"), `${marker}\nlet edited;\n`);
  expect(await emit()).toEqual(["let  a"]);
  expect(read(directory, "src/a.ts")).toBe(`${marker}\nlet a;\n`);
});

test("a damaged memo costs only time", async () => {
  const { cache, emit } = project();
  await emit();
  writeFileSync(join(cache, readdirSync(cache)[0]), "\0garbage");
  expect(await emit()).toEqual(["let  a", "let  b"]);
});

test.each(["check", "dry-run"])("%s leaves no memo", async (mode) => {
  const { cache, emit } = project();
  await emit("let  b", mode);
  expect(existsSync(cache)).toBe(false);
});
