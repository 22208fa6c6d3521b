import type { Outcome } from "./check.ts";

const requiredShare = 0.995;
const shownProblems = 5;

export function summary(outcomes: Outcome[]): string {
  const rows = outcomes.map(({ name, seconds, errors, warnings, typeErrors, surface }) => [
    name,
    `${seconds.toFixed(1)} s`,
    `${errors.length}`,
    `${warnings.length}`,
    `${typeErrors?.length ?? "-"}`,
    surface ? `${surface.matched} of ${surface.total}` : "-",
  ]);
  const header = ["Spec", "Time", "Errors", "Warnings", "Type errors", "Official lines"];
  const { matched, total } = totals(outcomes);
  const share =
    total > 0
      ? `${matched} of ${total} official lines matched (${percent(matched / total)}).`
      : "No official surface was compared.";
  return `${table([header, ...rows])}\n\n${share}\nSDKs, missing.txt and type-errors.txt are in .scratch/corpus/<spec>/.`;
}

/** Why the run fails; empty where it passes. */
export function failures(outcomes: Outcome[]): string[] {
  const reasons = outcomes.flatMap(({ name, errors, warnings, typeErrors = [] }) => {
    const problems = [...errors, ...warnings, ...typeErrors];
    if (problems.length === 0) return [];
    const shown = problems.slice(0, shownProblems);
    const hidden = problems.length - shown.length;
    return [[`${name}:`, ...shown, ...(hidden > 0 ? [`and ${hidden} more`] : [])].join("\n  ")];
  });
  const { matched, total } = totals(outcomes);
  if (total > 0 && matched / total < requiredShare) {
    reasons.push(`Under ${percent(requiredShare)} of the official lines are matched.`);
  }
  return reasons;
}

function totals(outcomes: Outcome[]): { matched: number; total: number } {
  const surfaces = outcomes.flatMap(({ surface }) => surface ?? []);
  return {
    matched: surfaces.reduce((sum, { matched }) => sum + matched, 0),
    total: surfaces.reduce((sum, { total }) => sum + total, 0),
  };
}

function table(rows: string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(column)) : cell.padStart(width(column));
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}
