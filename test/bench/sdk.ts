import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { emit, median, project, report, runNode } from "./measure.ts";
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

/** The median times of two tasks, which take turns. */
function race(a: () => unknown, b: () => unknown): [number, number] {
  const time = (task: () => unknown) => {
    const start = performance.now();
    task();
    return performance.now() - start;
  };
  const pairs = Array.from({ length: 25 }, () => [time(a), time(b)] as const).slice(4);
  return [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
}

function depot(n: number) {
  const time = new Date(1_700_000_000_000 + n * 1000).toISOString();
  return {
    id: `depot-${n}`,
    phase: "open",
    layout: {
      sign_text: `Depot number ${n}`,
      gates: [
        { type: "road", rank: 1, closesAt: time, lanes: [1, 2, 3] },
        { type: "rail", remark: "Freight only", permit: "cGVybWl0" },
      ],
      capacities: { dry: { maximum: 1000 + n, load: 0.5, countedAt: time } },
      memo: null,
    },
    labels: { owner: "north", shift: `${n % 3}` },
    stamp: { user: "ada", time },
  };
}

export async function calls(): Promise<void> {
  const { deserializeDepot0List } = await import(
    await compiled("reading", manyGroups(1), "models/serializers.ts")
  );
  const count = Math.ceil(10e6 / JSON.stringify(depot(10_000)).length);
  const text = JSON.stringify({ values: Array.from({ length: count }, (_, n) => depot(n)) });
  const json: unknown = JSON.parse(text);
  const [parsing, reading] = race(
    () => JSON.parse(text),
    () => deserializeDepot0List(json),
  );
  report(
    "a 10 MB page: deserialising over JSON.parse",
    reading / parsing,
    1.5,
    "x",
    `${reading.toFixed(0)} ms over ${parsing.toFixed(0)} ms`,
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
  const processes = join(import.meta.dirname, "processes");
  const server = spawn(process.execPath, [join(processes, "server.ts")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [port] = await once(server.stdout, "data");
    for (const kind of ["upload", "multipart upload", "download"]) {
      const run = runNode([
        join(processes, "transfer.js"),
        sdk,
        `http://127.0.0.1:${String(port).trim()}`,
        kind,
      ]);
      report(
        `a 1 GB ${kind}: peak memory`,
        run.megabytes,
        200,
        " MB",
        `${run.seconds.toFixed(1)} s`,
      );
    }
  } finally {
    server.kill();
  }
}
