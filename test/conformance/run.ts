import { existsSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { exceptions } from "./exceptions.ts";
import { findProblems, readResults, summarize } from "./harness/coverage.ts";
import { generateSdks } from "./harness/generate.ts";
import { checkout, isUnder, listSdks, sdksFolder, suites, type Sdk } from "./harness/specs.ts";
import { withSpector } from "./harness/spector.ts";
import { runTests, typeCheck } from "./harness/tools.ts";

const usage = `Usage: node test/conformance/run.ts [options] [spec ...]

  spec              A spec path or the start of one, such as type/array or azure/core
  --suite NAME      One package alone: ${suites.map((suite) => suite.name).join(" or ")}
  --skip-generate   Use the SDKs of the last run`;

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: "string" },
    "skip-generate": { type: "boolean" },
    help: { type: "boolean" },
  },
});
const chosenSuites = suites.filter(({ name }) => name === (flags.suite ?? name));

function refuse(reason: string): never {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

async function chooseSdks(): Promise<Sdk[]> {
  if (chosenSuites.length === 0) refuse(`There is no suite named ${flags.suite}.`);
  const all = (await Promise.all(chosenSuites.map(listSdks))).flat();
  const unknown = prefixes.find((prefix) => !all.some((sdk) => isUnder(sdk, prefix)));
  if (unknown !== undefined) refuse(`There is no spec under ${unknown}.`);
  if (prefixes.length === 0) return all;
  return all.filter((sdk) => prefixes.some((prefix) => isUnder(sdk, prefix)));
}

async function step<T>(title: string, work: () => Promise<T>): Promise<T> {
  console.log(`${title}...`);
  const start = performance.now();
  const result = await work();
  console.log(`${title} took ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

/** Goes through every step whatever the earlier ones found, and returns what went wrong. */
async function run(sdks: Sdk[], workFolder: string): Promise<string[]> {
  const problems: string[] = [];
  if (!flags["skip-generate"]) {
    const failed = await step(`Generating ${sdks.length} SDKs`, () => generateSdks(sdks));
    problems.push(...failed.map((sdk) => `${sdk.label} did not generate cleanly`));
  }

  const tests = [...new Set(sdks.map((sdk) => sdk.testFile))].filter((file) => existsSync(file));
  if (!(await step("Type-checking", () => typeCheck(sdks, tests, workFolder)))) {
    problems.push("The type check failed");
  }
  if (tests.length === 0) return [...problems, "These specs have no tests"];

  const coverageFolder = join(checkout, "coverage");
  await mkdir(coverageFolder, { recursive: true });
  const coverage = join(workFolder, "spector.json");
  const log = join(coverageFolder, "spector.log");
  const passed = await step("Testing", () =>
    withSpector({ coverage, log }, (endpoint) => runTests(tests, endpoint)),
  );
  if (!passed) problems.push("Tests failed; coverage/spector.log has what the server expected");
  await copyFile(coverage, join(coverageFolder, "spector.json"));

  for (const suite of chosenSuites) {
    const results = await readResults(coverage, suite);
    console.log(summarize(suite, results));
    problems.push(...findProblems(results, exceptions, prefixes.length === 0));
  }
  return problems;
}

if (flags.help) {
  console.log(usage);
} else {
  const sdks = await chooseSdks();
  // An orderly exit, so that the server is stopped too.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  await mkdir(sdksFolder, { recursive: true });
  const workFolder = await mkdtemp(join(sdksFolder, "run-"));
  try {
    const problems = await run(sdks, workFolder);
    if (problems.length > 0) {
      console.error(`\nConformance failed:\n${problems.map((text) => `  ${text}`).join("\n")}`);
      process.exitCode = 1;
    }
  } finally {
    await rm(workFolder, { recursive: true });
  }
}
