import { hash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { OutputFile } from "./file.js";
import { mark } from "./marker.js";

/**
 * Remembers that a file on disk is what some source formats to, so that it need not be formatted
 * again. It keeps a digest of the two together, so a stale or damaged memo can only cost time.
 */
export class FormatMemo {
  readonly #directory: string;
  readonly #file: string | undefined;
  readonly #known: ReadonlySet<string>;
  readonly #salt = mark(prettierVersion());

  /** It is kept in the `node_modules` of the project, and nowhere if there is none. */
  constructor(directory: string, projectRoot: string | undefined) {
    const modules = projectRoot === undefined ? undefined : nearestModules(projectRoot);
    this.#directory = directory;
    this.#file = modules && join(modules, ".cache/typespec-ts-modular", digest(directory));
    this.#known = new Set(this.#file ? readIfThere(this.#file)?.split("\n") : []);
  }

  /** The finished text for a source, if that is what the output folder has. */
  recall(source: OutputFile): string | undefined {
    if (this.#known.size === 0) return undefined;
    const text = readIfThere(join(this.#directory, source.path));
    return text !== undefined && this.#known.has(this.#entry(source, text)) ? text : undefined;
  }

  keep(finished: ReadonlyMap<OutputFile, string>): void {
    if (!this.#file) return;
    const entries = Array.from(finished, ([source, text]) => this.#entry(source, text));
    if (entries.every((entry) => this.#known.has(entry))) return;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, entries.join("\n"));
    } catch {
      // `node_modules` may be read-only, and the output is complete without the memo.
    }
  }

  #entry(source: OutputFile, text: string): string {
    return digest(`${this.#salt}${source.text}\0${text}`);
  }
}

function digest(text: string): string {
  return hash("sha256", text).slice(0, 32);
}

function prettierVersion(): string {
  const manifest: { version: string } = createRequire(import.meta.url)("prettier/package.json");
  return manifest.version;
}

function nearestModules(folder: string): string | undefined {
  const modules = join(folder, "node_modules");
  if (existsSync(modules)) return modules;
  return dirname(folder) === folder ? undefined : nearestModules(dirname(folder));
}

function readIfThere(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}
