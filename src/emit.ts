import { NoTarget, type EmitContext } from "@typespec/compiler";
import { $lib } from "./library.js";
import { analyzeSpec, buildSdk } from "./model/index.js";
import { unknownOptions, type EmitterOptions } from "./options.js";
import {
  createFormatter,
  hasCustomIndex,
  writeOutput,
  type OutputProblem,
} from "./output/index.js";
import { renderSdk } from "./render/index.js";

export async function $onEmit(context: EmitContext<EmitterOptions>): Promise<void> {
  const { program, options, emitterOutputDir: directory, perf } = context;
  for (const format of unknownOptions(options)) {
    $lib.reportDiagnostic(program, { code: "unknown-option", format, target: NoTarget });
  }

  // Made first, so that it loads on another thread while the spec is analysed on this one.
  const formatter = createFormatter();
  try {
    const tcgc = await perf.timeAsync("analyze", () => analyzeSpec(context));
    const [sdk, diagnostics] = perf.time("model", () => buildSdk(tcgc, options));
    program.reportDiagnostics(diagnostics);
    if (!sdk || program.hasError()) return;

    const isCustomized = await hasCustomIndex(directory);
    const files = perf.time("render", () => renderSdk(sdk, isCustomized));
    const problems = await perf.timeAsync("output", () =>
      writeOutput(files, {
        directory,
        formatter,
        mode: options.check ? "check" : program.compilerOptions.dryRun ? "dry-run" : "write",
        clear: options["clear-output-folder"] ?? false,
        specFiles: [...program.sourceFiles.keys()],
      }),
    );
    for (const problem of problems) reportProblem(context, problem);
  } finally {
    await formatter.close();
  }
}

const maxListedPaths = 20;

function reportProblem(
  { program }: EmitContext<EmitterOptions>,
  { kind, paths, detail }: OutputProblem,
): void {
  const more = paths.length > maxListedPaths ? ` and ${paths.length - maxListedPaths} more` : "";
  const format = {
    paths: paths.slice(0, maxListedPaths).join(", ") + more,
    detail: detail ? ` (${detail})` : "",
  };
  $lib.reportDiagnostic(program, { code: kind, format, target: NoTarget });
}
