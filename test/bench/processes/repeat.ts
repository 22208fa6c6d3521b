// Compiles a spec again and again, as a watcher does, and prints how much the heap grew.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { compile, NodeHost } from "@typespec/compiler";

const [path = "", emitter = ""] = process.argv.slice(2);
const outputDir = join(path, "output");

async function heapAfter(emits: number): Promise<number> {
  for (let round = 0; round < emits; round++) {
    rmSync(outputDir, { recursive: true, force: true });
    const program = await compile(NodeHost, join(path, "main.tsp"), { emit: [emitter], outputDir });
    if (program.hasError()) throw new Error(program.diagnostics[0]?.message);
  }
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// The first emits load and optimise code, which stays.
const warm = await heapAfter(20);
console.log("growth", ((await heapAfter(20)) - warm).toFixed(2));
