import { execFile } from "node:child_process";
import { existsSync, globSync } from "node:fs";
import { mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { commandScript } from "../conformance/harness/tools.ts";
import type { Compilation } from "./compile.ts";

export interface Outcome extends Compilation {
  name: string;
  /** The time to compile the spec and write its SDK. */
  seconds: number;
  /** Absent where no SDK was generated. */
  typeErrors?: string[];
  /** Absent where there is no official surface, or no tool to compare it with. */
  surface?: { matched: number; total: number };
}

const checkout = resolve(import.meta.dirname, "../..");

export async function checkSpec(corpus: string, name: string): Promise<Outcome> {
  const folder = join(checkout, ".scratch/corpus", name);
  const sdk = join(folder, "sdk");
  await copySpec(join(corpus, name), folder);

  const start = performance.now();
  const compilation = await generate(folder, sdk);
  const outcome: Outcome = { name, seconds: (performance.now() - start) / 1000, ...compilation };
  const generated = compilation.errors.length === 0;
  if (generated) outcome.typeErrors = await typeCheck(folder, sdk);

  const official = join(folder, "official-surface.txt");
  const tool = join(corpus, "../tools/surface.mjs");
  if (existsSync(official) && existsSync(tool)) {
    const total = lines(await readFile(official, "utf8")).length;
    outcome.surface = { matched: 0, total };
    if (generated) {
      const { stdout, stderr } = await node(tool, sdk, official);
      const matched = /^(\d+) of \d+ /m.exec(stdout)?.[1];
      if (matched) outcome.surface.matched = Number(matched);
      else outcome.errors.push(`The surface comparison failed: ${stderr}`);
      const missing = lines(stdout).filter((line) => line.startsWith("missing: "));
      await writeFile(join(folder, "missing.txt"), missing.map((line) => `${line}\n`).join(""));
    }
  }
  return outcome;
}

/** A spec finds its libraries from its own folder upwards, so it has to be in the checkout. */
async function copySpec(source: string, target: string): Promise<void> {
  if (source === target) throw new Error(`${source} is where the copy of the spec goes.`);
  await rm(target, { recursive: true, force: true });
  // File by file, so that the copy of a read-only corpus is writable.
  for (const path of await readdir(source, { recursive: true })) {
    if (!(await stat(join(source, path))).isFile()) continue;
    await mkdir(dirname(join(target, path)), { recursive: true });
    await writeFile(join(target, path), await readFile(join(source, path)));
  }
}

async function generate(spec: string, sdk: string): Promise<Compilation> {
  const { ok, stdout, stderr } = await node(join(import.meta.dirname, "compile.ts"), spec, sdk);
  if (!ok) return { errors: [`The compiler crashed: ${stderr}`], warnings: [] };
  return JSON.parse(lines(stdout).at(-1)!) as Compilation;
}

async function typeCheck(folder: string, sdk: string): Promise<string[]> {
  const project = join(folder, "tsconfig.json");
  const compilerOptions = {
    target: "es2023",
    lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
    module: "nodenext",
    types: ["node"],
    noEmit: true,
    skipLibCheck: true,
    strict: true,
    noUnusedLocals: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
    // The azure flavor's public API has enums.
    erasableSyntaxOnly: !(await isAzureFlavor(sdk)),
  };
  await writeFile(project, JSON.stringify({ compilerOptions, include: ["sdk/src"] }, null, 2));
  const tsc = commandScript("typescript", "tsc");
  const { ok, stdout, stderr } = await node(tsc, "--project", project, "--pretty", "false");
  if (ok) return [];
  await writeFile(join(folder, "type-errors.txt"), stdout + stderr);
  const errors = lines(stdout).filter((line) => /\berror TS\d+:/.test(line));
  return errors.length > 0 ? errors : [`tsc failed: ${stdout}${stderr}`];
}

/** Asks the sources, since an SDK need not have a package.json. */
async function isAzureFlavor(sdk: string): Promise<boolean> {
  for (const file of globSync("src/**/*.ts", { cwd: sdk })) {
    const source = await readFile(join(sdk, file), "utf8");
    if (source.includes('from "@azure-rest/core-client"')) return true;
  }
  return false;
}

function node(...args: string[]): Promise<{ ok: boolean; stdout: string; stderr: string }> {
  return new Promise((done) => {
    const options = { cwd: checkout, maxBuffer: Infinity };
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      done({ ok: !error, stdout, stderr }),
    );
  });
}

function lines(text: string): string[] {
  return text.split(/\r?\n/).filter(Boolean);
}
