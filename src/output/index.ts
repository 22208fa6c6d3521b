export type { OutputFile } from "./file.js";
export { createFormatter, type Formatter } from "./formatter.js";
export { hasCustomIndex } from "./paths.js";
export type { OutputProblem } from "./problem.js";
export { writeOutput, type WriteOptions } from "./write.js";
