import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import type { FormatQueue, FormatResult, WorkerData, WorkerRequest } from "./format-queue.js";
import { splitSource } from "./split.js";
import { warmUpSource } from "./warm-up.js";

/** Is told, now and then, what share of the work is done. */
export type OnProgress = (share: number) => void;

/** Prettier with its default options, for TypeScript, on two threads. */
export interface Formatter {
  /** One result for each source, in order. */
  format(sources: readonly string[], onProgress?: OnProgress): Promise<FormatResult[]>;
  /** Stops the worker thread. */
  close(): Promise<void>;
}

const pieceSize = 4_000;
/** With fewer characters, the warm worker is done before this thread could be of use. */
const shareFrom = 600_000;

/** Starts a worker that loads prettier and warms it up, so call this as early as possible. */
export function createFormatter(): Formatter {
  const worker = availableParallelism() > 1 ? startWorker() : undefined;

  async function formatAll<T extends { readonly text: string }>(
    items: readonly T[],
    onProgress: OnProgress | undefined,
  ): Promise<Map<T, FormatResult>> {
    // Biggest first, so that the threads finish together.
    const ordered = items.toSorted((a, b) => b.text.length - a.text.length);
    const texts = ordered.map(({ text }) => text);
    const queue = { texts, next: new Int32Array(new SharedArrayBuffer(4)) };
    const total = sizeOf(texts);
    const claimed = () => sizeOf(texts.slice(0, Atomics.load(queue.next, 0)));
    const ticker = setInterval(() => onProgress?.(claimed() / total), 500);
    const [there, here] = await Promise.all([
      worker?.drain(queue),
      total >= shareFrom || !worker ? loadPrettier().then(({ drain }) => drain(queue)) : undefined,
    ]).finally(() => clearInterval(ticker));
    const results = new Map<T, FormatResult>();
    for (const [index, item] of ordered.entries()) {
      // Without a worker, or after it has died, the rest falls to this thread.
      results.set(item, there?.get(index) ?? here?.get(index) ?? (await formatHere(item.text)));
    }
    return results;
  }

  return {
    async format(sources, onProgress) {
      if (sources.length === 0) return [];
      const files = sources.map((source) => ({ source, pieces: splitSource(source, pieceSize) }));
      const results = await formatAll(
        files.flatMap(({ pieces }) => pieces),
        onProgress,
      );
      return Promise.all(
        files.map(({ source, pieces }) => {
          let text = "";
          for (const piece of pieces) {
            const result = results.get(piece);
            // Either a cut was wrong, or the error should have the whole file's line numbers.
            if (!result || "error" in result) return formatHere(source);
            text += result.text + piece.gap;
          }
          return { text };
        }),
      );
    },
    async close() {
      await worker?.stop();
    },
  };
}

function sizeOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

function loadPrettier(): Promise<typeof import("./format-queue.js")> {
  return import("./format-queue.js");
}

async function formatHere(text: string): Promise<FormatResult> {
  return (await loadPrettier()).formatText(text);
}

interface FormatWorker {
  /** The worker's share of the results, or nothing if it has died. */
  drain(queue: FormatQueue): Promise<Map<number, FormatResult> | undefined>;
  stop(): Promise<unknown>;
}

function startWorker(): FormatWorker | undefined {
  const workerData: WorkerData = { formatWorker: { warmUp: warmUpSource, rounds: 50 } };
  let worker: Worker;
  try {
    worker = new Worker(new URL(`format-queue${extname(import.meta.url)}`, import.meta.url), {
      workerData,
      // A larger nursery costs memory and gains no speed.
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
  } catch {
    // Threads may be forbidden, as under Node's permission model.
    return undefined;
  }
  const ended = new Promise<undefined>((resolve) => {
    worker.on("error", () => resolve(undefined)).on("exit", () => resolve(undefined));
  });
  return {
    async drain(queue) {
      const { port1, port2 } = new MessageChannel();
      const reply = new Promise<Map<number, FormatResult>>((resolve) => {
        port1.once("message", resolve);
      });
      worker.postMessage({ queue, reply: port2 } satisfies WorkerRequest, [port2]);
      return Promise.race([reply, ended]).finally(() => port1.close());
    },
    stop: () => worker.terminate(),
  };
}
