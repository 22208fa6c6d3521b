import { applyPlan } from "./apply.js";
import type { OutputFile } from "./file.js";
import type { Formatter } from "./formatter.js";
import { mark } from "./marker.js";
import { checkPaths } from "./paths.js";
import { planOutput, type Plan, type PlanOptions } from "./plan.js";
import { messageOf, problemWith, type OutputProblem } from "./problem.js";

export interface WriteOptions extends PlanOptions {
  readonly formatter: Formatter;
  /** `check` and `dry-run` write nothing; `check` also reports what is out of date. */
  readonly mode: "write" | "check" | "dry-run";
}

/** Brings the output folder up to date. If there is any problem, nothing has changed. */
export async function writeOutput(
  files: readonly OutputFile[],
  options: WriteOptions,
): Promise<OutputProblem[]> {
  const unsafe = checkPaths(files.map(({ path }) => path));
  if (unsafe.length > 0) return unsafe;

  const { finished, problems } = await finish(files, options.formatter);
  if (problems.length > 0) return problems;

  let plan: Plan;
  try {
    plan = planOutput(finished, options);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    return problemWith("write-failed", ["."], messageOf(error));
  }
  if (plan.problems.length > 0) return [...plan.problems];

  switch (options.mode) {
    case "write":
      return applyPlan(options.directory, plan);
    case "check":
      return problemWith("out-of-date", [...plan.writes.keys(), ...plan.removals]);
    case "dry-run":
      return [];
  }
}

/** Gives each file the text that it has on disk: formatted and marked, where its role says so. */
async function finish(
  files: readonly OutputFile[],
  formatter: Formatter,
): Promise<{ finished: OutputFile[]; problems: OutputProblem[] }> {
  const sources = files.filter(({ role }) => role === "source");
  const results = await formatter.format(sources.map(({ text }) => text));
  const formatted = new Map(sources.map((file, index) => [file, results[index]]));

  const finished: OutputFile[] = [];
  const problems: OutputProblem[] = [];
  for (const file of files) {
    const result = formatted.get(file) ?? file;
    if ("error" in result)
      problems.push(...problemWith("unformattable", [file.path], result.error));
    else if (file.role === "manifest" || file.role === "scaffold") finished.push(file);
    else finished.push({ ...file, text: mark(result.text) });
  }
  return { finished, problems };
}
