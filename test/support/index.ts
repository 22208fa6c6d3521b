export { generate, type GeneratedSdk } from "./generate.ts";
export {
  loopback,
  type Handler,
  type Loopback,
  type RecordedRequest,
  type Reply,
} from "./loopback.ts";
export { listFiles, scratchFolder, writeFiles } from "./scratch.ts";
export { typeCheck } from "./type-check.ts";
