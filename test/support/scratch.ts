import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { afterAll } from "vitest";

export const checkout = resolve(import.meta.dirname, "../..");

const folders: string[] = [];

afterAll(() => {
  if (process.env.KEEP_SCRATCH) return;
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/**
 * An empty folder inside the checkout, where installed packages resolve. It is removed after the
 * test file has run, unless `KEEP_SCRATCH` is set.
 */
export function scratchFolder(): string {
  const parent = join(checkout, ".scratch/tests");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "t-"));
  folders.push(folder);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Every file below a folder, sorted, as relative paths with forward slashes. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}
