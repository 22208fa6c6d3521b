import { expect, test } from "vitest";
import { fuzz } from "./fuzz.ts";

// For a long run: node test/fuzz/run.ts 2000
const count = 30;

test("random specs give SDKs that type-check, send the right bytes and read them back", async () => {
  const outcomes = await Array.fromAsync(fuzz(1, count));
  const failures = outcomes.filter(({ failure }) => failure);
  expect(failures.map(({ seed, failure }) => `Seed ${seed}: ${failure}`)).toEqual([]);
  expect(outcomes.filter(({ calls }) => calls.length > 0)).toHaveLength(count);
});
