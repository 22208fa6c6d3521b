import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { emit, median, project, report, rounds, runNode } from "./measure.ts";
import { race } from "./race.ts";
import { manyGroups, transfers } from "./specs.ts";

/** Generates an SDK, and compiles one of its modules to a file that Node.js can load. */
async function compiled(name: string, spec: string, module: string): Promise<string> {
  const path = project(name, spec);
  emit(path);
  const outfile = join(path, "bundle.mjs");
  await build({
    entryPoints: [join(path, "sdk/src", module)],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    target: "es2023",
  });
  return pathToFileURL(outfile).href;
}

const processes = join(import.meta.dirname, "processes");

export async function calls(): Promise<void> {
  const serializers = await compiled("reading", manyGroups(1), "models/serializers.ts");
  // The collector's choices differ from process to process, and they are half of the cost.
  const ratios = Array.from({ length: rounds }, () => {
    const { output } = runNode([join(processes, "page.ts"), serializers]);
    const [parsing = NaN, reading = NaN] = output.split(/\s/).map(Number);
    return reading / parsing;
  });
  report(
    "a 10 MB page: deserialising over JSON.parse",
    median(ratios),
    1.5,
    "x",
    spread(ratios, 2),
  );

  const maker = async (groups: number) => {
    const { FleetClient } = await import(
      await compiled(`groups-${groups}`, manyGroups(groups), "index.ts")
    );
    return () => Array.from({ length: 1000 }, () => new FleetClient("https://localhost"));
  };
  const [one, many] = race(await maker(1), await maker(250));
  report(
    "a client of 250 groups: over one of 1",
    many / one,
    3,
    "x",
    `${many.toFixed(1)} µs over ${one.toFixed(1)} µs`,
  );
}

export async function memory(): Promise<void> {
  const sdk = await compiled("transfers", transfers, "index.ts");
  const server = spawn(process.execPath, [join(processes, "server.ts")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [port] = await once(server.stdout, "data");
    for (const kind of ["upload", "multipart upload", "download"]) {
      const peaks = Array.from(
        { length: rounds },
        () =>
          runNode([
            join(processes, "transfer.js"),
            sdk,
            `http://127.0.0.1:${String(port).trim()}`,
            kind,
          ]).megabytes,
      );
      report(`a 1 GB ${kind}: peak memory`, median(peaks), 200, " MB", spread(peaks, 0));
    }
  } finally {
    server.kill();
  }
}

function spread(values: number[], digits: number): string {
  return `from ${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;
}
