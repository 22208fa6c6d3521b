import { applyPlan } from "./apply.js";
import type { OutputFile } from "./file.js";
import { FormatMemo } from "./format-memo.js";
import type { Formatter, OnProgress } from "./formatter.js";
import { mark } from "./marker.js";
import { checkPaths } from "./paths.js";
import { planOutput, type Plan, type PlanOptions } from "./plan.js";
import { messageOf, problemWith, type OutputProblem } from "./problem.js";
import { formatSnippets } from "./snippets.js";

export interface WriteOptions extends PlanOptions {
  readonly formatter: Formatter;
  /** `check` and `dry-run` write nothing; `check` also reports what is out of date. */
  readonly mode: "write" | "check" | "dry-run";
  /** The spec's folder, near which the memo of formatted files is kept. */
  readonly projectRoot?: string;
  readonly onProgress?: OnProgress;
}

/** Brings the output folder up to date. If there is any problem, nothing has changed. */
export async function writeOutput(
  files: readonly OutputFile[],
  options: WriteOptions,
): Promise<OutputProblem[]> {
  const unsafe = checkPaths(files.map(({ path }) => path));
  if (unsafe.length > 0) return unsafe;

  const memo = new FormatMemo(options.directory, options.projectRoot);
  const { texts, problems } = await finishSources(files, memo, options);
  if (problems.length > 0) return problems;
  const finished: OutputFile[] = [];
  for (const file of files) {
    finished.push({ ...file, text: texts.get(file) ?? (await finishOther(file, options)) });
  }

  let plan: Plan;
  try {
    plan = planOutput(finished, options);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    return problemWith("write-failed", ["."], messageOf(error));
  }
  if (plan.problems.length > 0) return [...plan.problems];

  switch (options.mode) {
    case "write": {
      const failures = applyPlan(options.directory, plan);
      if (failures.length === 0) memo.keep(texts);
      return failures;
    }
    case "check":
      return problemWith("out-of-date", [...plan.writes.keys(), ...plan.removals]);
    case "dry-run":
      return [];
  }
}

/** Gives each source the text that it has on disk: formatted and marked. */
async function finishSources(
  files: readonly OutputFile[],
  memo: FormatMemo,
  { formatter, onProgress }: WriteOptions,
): Promise<{ texts: Map<OutputFile, string>; problems: OutputProblem[] }> {
  const texts = new Map<OutputFile, string>();
  const changed: OutputFile[] = [];
  for (const source of files.filter(({ role }) => role === "source")) {
    const text = memo.recall(source);
    if (text === undefined) changed.push(source);
    else texts.set(source, text);
  }

  const results = await formatter.format(
    changed.map(({ text }) => text),
    onProgress,
  );
  const problems = changed.flatMap((source, index) => {
    const result = results[index] ?? source;
    if ("error" in result) return problemWith("unformattable", [source.path], result.error);
    texts.set(source, mark(result.text));
    return [];
  });
  return { texts, problems };
}

async function finishOther(
  { path, role, text }: OutputFile,
  options: WriteOptions,
): Promise<string> {
  if (role === "helper") return mark(text);
  return path.endsWith(".md") ? formatSnippets(text, options.formatter) : text;
}
