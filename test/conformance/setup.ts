import { expect } from "vitest";

// A `Buffer` is a `Uint8Array`, so it equals one with the same bytes.
expect.addEqualityTesters([
  (a, b) =>
    a instanceof Uint8Array && b instanceof Uint8Array ? Buffer.compare(a, b) === 0 : undefined,
]);
