import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { checkout } from "../support/scratch.ts";

export interface Block {
  language: string;
  code: string;
  /** The line of the opening fence, from 1. */
  line: number;
}

const fenced = /^```(\w*)\n([^]*?)^```$/gm;

/** Relative to the checkout. */
export const pages = globSync(["README.md", "docs/*.md"], { cwd: checkout })
  .map((path) => path.replaceAll(sep, "/"))
  .toSorted();

export function read(path: string): string {
  return readFileSync(join(checkout, path), "utf8").replaceAll("\r\n", "\n");
}

export function blocksOf(page: string): Block[] {
  const text = read(page);
  return Array.from(text.matchAll(fenced), ({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split("\n").length,
  }));
}

export function proseOf(page: string): string {
  return read(page).replace(fenced, "");
}

/** The cells of the rows of every table whose first column has this heading. */
export function rowsOf(page: string, heading: string): string[][] {
  const cellsOf = (line: string) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|"));
  return (proseOf(page).match(/(^\|.*\n)+/gm) ?? [])
    .map((table) => table.trim().split("\n").map(cellsOf))
    .filter(([header]) => header[0] === heading)
    .flatMap((rows) => rows.slice(2));
}

/** What a text has in backticks. */
export function codeIn(text: string): string[] {
  return Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code);
}
