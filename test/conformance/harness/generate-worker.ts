import { compile, formatDiagnostic, NodeHost, type Diagnostic } from "@typespec/compiler";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import { checkout, type Sdk } from "./specs.ts";

const emitterName = "typespec-ts-modular";

async function generate(sdk: Sdk): Promise<string[]> {
  // Not the whole folder: another spec's SDK may be inside it.
  for (const stale of ["src", "package.json", "tsconfig.json"]) {
    await rm(join(sdk.folder, stale), { recursive: true, force: true });
  }
  const program = await compile(NodeHost, sdk.entry, {
    emit: [join(checkout, "dist/index.js")],
    outputDir: sdk.folder,
    options: { [emitterName]: { ...sdk.options, "emitter-output-dir": sdk.folder } },
  });
  return program.diagnostics
    .filter(isFailure)
    .map((diagnostic) => formatDiagnostic(diagnostic, { pathRelativeTo: checkout }));
}

function isFailure({ severity, code }: Diagnostic): boolean {
  return severity === "error" || code.startsWith(`${emitterName}/`);
}

parentPort?.on("message", async (sdk: Sdk) => {
  const problems = await generate(sdk).catch((error: unknown) => [
    error instanceof Error ? (error.stack ?? error.message) : String(error),
  ]);
  parentPort?.postMessage(problems);
});
