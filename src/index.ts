export { $onEmit } from "./emit.js";
export { $decorators, $lib } from "./library.js";
export type { EmitterOptions } from "./options.js";
