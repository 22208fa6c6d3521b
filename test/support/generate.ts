import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import {
  compile,
  getSourceLocation,
  NodeHost,
  NoTarget,
  type Diagnostic,
} from "@typespec/compiler";
import { listFiles, scratchFolder, writeFiles } from "./scratch.ts";

const emitter = "typespec-ts-modular";

/** One line, so that a diagnostic's line is the line in the test's own text. */
const preamble = `import "@typespec/http"; import "${emitter}"; using Http; `;

export interface PlainDiagnostic {
  code: string;
  severity: "error" | "warning";
  message: string;
  /** Relative to the spec's folder. */
  file?: string;
  /** From 1. */
  line?: number;
}

export interface GeneratedSdk {
  /** The SDK's folder, which holds `package.json` and `src`. */
  dir: string;
  diagnostics: PlainDiagnostic[];
  /** Sorted, and relative to `dir`. */
  files: string[];
  /** The text of a file, relative to `dir`. */
  read(path: string): string;
  /** Loads a module, relative to `dir/src`. */
  import(subpath?: string): Promise<any>;
}

/**
 * Compiles a spec with the emitter in `dist`. The spec is the text of `main.tsp`, or files by path
 * (the entry is `client.tsp` if there is one). Pass an earlier `dir` to generate into it again.
 */
export async function generate(
  spec: string | Record<string, string>,
  options: Record<string, unknown> = {},
  settings: { dir?: string; dryRun?: boolean } = {},
): Promise<GeneratedSdk> {
  const root = scratchFolder();
  const { dir = join(root, "sdk"), dryRun = false } = settings;
  const sources = typeof spec === "string" ? { "main.tsp": withImports(spec) } : spec;
  writeFiles(root, sources);

  const entry = join(root, "client.tsp" in sources ? "client.tsp" : "main.tsp");
  const program = await compile(NodeHost, entry, {
    emit: [emitter],
    outputDir: join(root, "tsp-output"),
    options: { [emitter]: { "emitter-output-dir": dir, ...options } },
    dryRun,
  });
  const diagnostics = program.diagnostics.map((diagnostic) => plain(diagnostic, root));

  function existing(path: string): string {
    if (existsSync(join(dir, path))) return join(dir, path);
    throw new Error(`${path} was not generated. ${JSON.stringify(diagnostics, undefined, 2)}`);
  }

  return {
    dir,
    diagnostics,
    files: existsSync(dir) ? listFiles(dir) : [],
    read: (path) => readFileSync(existing(path), "utf8"),
    import: async (subpath = "index.ts") => import(/* @vite-ignore */ existing(`src/${subpath}`)),
  };
}

function withImports(spec: string): string {
  return /^\s*import\s+"/m.test(spec) ? spec : preamble + spec;
}

function plain({ code, severity, message, target }: Diagnostic, root: string): PlainDiagnostic {
  const location = target === NoTarget ? undefined : getSourceLocation(target);
  if (!location || location.isSynthetic) return { code, severity, message };
  const file = relative(root, location.file.path).replaceAll(sep, "/");
  const line = location.file.getLineAndCharacterOfPosition(location.pos).line + 1;
  return { code, severity, message, file, line };
}
