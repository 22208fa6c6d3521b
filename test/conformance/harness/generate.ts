import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Sdk } from "./specs.ts";

const workerCount = 2;

/** Generates every SDK, printing problems as they come. Returns the SDKs that had any. */
export async function generateSdks(sdks: Sdk[]): Promise<Sdk[]> {
  const queue = [...sdks];
  const failed: Sdk[] = [];

  async function drainQueue(): Promise<void> {
    let worker: Worker | undefined;
    for (let sdk = queue.shift(); sdk; sdk = queue.shift()) {
      worker ??= new Worker(new URL("./generate-worker.ts", import.meta.url));
      let problems: string[];
      try {
        worker.postMessage(sdk);
        [problems] = await once(worker, "message");
      } catch (error) {
        problems = [`The worker died: ${String(error)}`];
        worker = undefined;
      }
      if (problems.length > 0) {
        failed.push(sdk);
        console.error(`\n${sdk.label}:\n${problems.join("\n")}`);
      }
    }
    await worker?.terminate();
  }

  await Promise.all(Array.from({ length: workerCount }, drainQueue));
  return failed;
}
