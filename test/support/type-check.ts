import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkout, writeFiles } from "./scratch.ts";

/**
 * Type-checks an SDK's `src` and `samples` under the strictest flags, giving one string an error.
 * `extraFiles` (text by path, relative to `dir`) are there for the time of the check.
 */
export function typeCheck(dir: string, extraFiles: Record<string, string> = {}): string[] {
  const manifest = join(dir, "package.json");
  const name = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).name : "sdk";
  const config = {
    // The SDK's own settings say whether its flavor keeps to erasable syntax.
    extends: "./tsconfig.json",
    compilerOptions: {
      noEmit: true,
      rootDir: ".",
      // Samples and snippets import the package by its name.
      paths: { [name]: ["./src/index.ts"], [`${name}/*`]: ["./src/*/index.ts"] },
      strict: true,
      noUnusedLocals: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      verbatimModuleSyntax: true,
    },
    include: ["src", "samples", ...Object.keys(extraFiles)],
  };
  const files = { ...extraFiles, "tsconfig.check.json": JSON.stringify(config) };
  writeFiles(dir, files);
  try {
    const tsc = join(checkout, "node_modules/typescript/bin/tsc");
    const { status, stdout, stderr, error } = spawnSync(
      process.execPath,
      [tsc, "--project", "tsconfig.check.json", "--pretty", "false"],
      { cwd: dir, encoding: "utf8", maxBuffer: Infinity },
    );
    if (status === 0) return [];
    if (!stdout?.includes("error TS")) throw error ?? new Error(`tsc failed: ${stdout}${stderr}`);
    return stdout.trim().split(/\r?\n(?=\S)/);
  } finally {
    for (const path of Object.keys(files)) rmSync(join(dir, path));
  }
}
