import { setImmediate } from "node:timers/promises";
import type { EmitContext, LogSink } from "@typespec/compiler";
import { $lib } from "./library.js";

/** The console's sink has this method, though the compiler's public types leave it out. */
interface TaskSink extends LogSink {
  trackAction?(message: string, finalMessage: string, action: () => Promise<void>): Promise<void>;
}

/** An emit that is over sooner needs no more than the compiler's own spinner. */
const quietMilliseconds = 2000;

/** Times an emit's stages for `--stats` and `--trace`, and shows them in a terminal. */
export class Progress {
  readonly #context: EmitContext<object>;
  readonly #start = performance.now();
  #lastShown = this.#start;

  constructor(context: EmitContext<object>) {
    this.#context = context;
  }

  async stage<Result>(
    name: string,
    done: string,
    work: () => Result | Promise<Result>,
  ): Promise<Result> {
    const start = performance.now();
    const result = await work();
    const milliseconds = Math.round(performance.now() - start);
    this.#context.perf.report(name, milliseconds);
    $lib.getTracer(this.#context.program).trace(name, `${milliseconds}ms`);
    if (performance.now() - this.#start > quietMilliseconds)
      this.#show(`${done} ${milliseconds}ms`);
    // The spinner turns on a timer.
    await setImmediate();
    return result;
  }

  /** Shows how far a long stage is, now and then. */
  advance(message: string): void {
    if (performance.now() - this.#lastShown > quietMilliseconds) this.#show(message);
  }

  /** The compiler's spinner owns the last line, so each message is a task that is finished at once. */
  #show(message: string): void {
    this.#lastShown = performance.now();
    if (!process.stdout.isTTY || process.env.CI) return;
    const sink: TaskSink = this.#context.program.host.logSink;
    void sink.trackAction?.(message, message, () => Promise.resolve());
  }
}
