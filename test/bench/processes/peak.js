// Prints the process's peak resident memory, in kilobytes, when it ends.
import { existsSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const status = "/proc/self/status";

/** On Linux, `maxRSS` starts from the size of the parent process. */
function peak() {
  if (!existsSync(status)) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1];
}

if (isMainThread) process.on("exit", () => console.log("peak", peak()));
