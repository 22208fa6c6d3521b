// Both threads run this module. It is the worker's entry too, so it imports only packages.
import { setImmediate } from "node:timers/promises";
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

export type FormatResult = { readonly text: string } | { readonly error: string };

/** Texts to format. A thread claims the next one by adding to `next`, which is shared memory. */
export interface FormatQueue {
  readonly texts: readonly string[];
  readonly next: Int32Array;
}

export interface WorkerRequest {
  readonly queue: FormatQueue;
  readonly reply: MessagePort;
}

export interface WorkerData {
  readonly formatWorker: { readonly warmUp: string; readonly rounds: number };
}

export async function formatText(text: string): Promise<FormatResult> {
  try {
    return {
      text: await format(text, {
        // The same output as the `typescript` parser, which is slower and quadratic.
        parser: "babel-ts",
        filepath: "source.ts",
        plugins: [babel, estree],
        // Generated code embeds no other language, and looking for one is a walk of the tree.
        embeddedLanguageFormatting: "off",
      }),
    };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** Formats texts until none is left, giving the results by index. */
export async function drain({ texts, next }: FormatQueue): Promise<Map<number, FormatResult>> {
  const results = new Map<number, FormatResult>();
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const text = texts[index];
    if (text === undefined) return results;
    results.set(index, await formatText(text));
    // Prettier never waits, and the main thread has progress to show.
    await setImmediate();
  }
}

async function serve(port: MessagePort, { warmUp, rounds }: WorkerData["formatWorker"]) {
  let idle = true;
  port.on("message", async ({ queue, reply }: WorkerRequest) => {
    idle = false;
    reply.postMessage(await drain(queue));
  });
  for (let round = 0; round < rounds; round++) {
    await setImmediate();
    if (!idle) return;
    await formatText(warmUp);
  }
}

const settings = (workerData as Partial<WorkerData> | null)?.formatWorker;
if (parentPort && settings) void serve(parentPort, settings);
