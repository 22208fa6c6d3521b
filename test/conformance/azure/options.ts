/** Emitter options that a spec needs beyond the suite's, by spec path. */
export const options: Record<string, Record<string, unknown>> = {
  // One scenario is about the client name of a response header.
  "client/naming": { "include-headers-in-response": true },
};
