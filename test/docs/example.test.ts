import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { checkout } from "../support/scratch.ts";

test("the example of npm start prints what its server answers", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["docs/example/run.ts"], {
    cwd: checkout,
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(stdout).toContain("bookedAt: 2026-03-02T09:30:00.000Z");
  expect(stdout).toContain("  p1 for Grace\n  p2 for Alan\n  p3 for Ada\n");
  expect(stdout).toContain("{ fileName: 'box.jpg', sizeBytes: 2048 }");
  expect(stdout).toContain("2026-03-03T07:40:00.000Z Locker L-7");
  expect(stdout).toContain("404: there is no parcel p9");
});
