import { expect, test } from "vitest";
import { listFiles, loopback, scratchFolder, typeCheck, writeFiles } from "./index.ts";

test("typeCheck reports what only the strictest flags find, and leaves nothing behind", () => {
  const dir = scratchFolder();
  writeFiles(dir, {
    "tsconfig.json": `{ "compilerOptions": { "module": "nodenext" } }`,
    "src/index.ts": "export interface A { a?: string }",
  });
  expect(typeCheck(dir)).toEqual([]);
  const errors = typeCheck(dir, {
    "use.ts": `import type { A } from "./src/index.js";
      export const a: A = { a: undefined };
      export const b: string = ["b"][1];`,
  });
  expect(errors.map((error) => /TS\d+/.exec(error)[0])).toEqual(["TS2375", "TS2322"]);
  expect(listFiles(dir)).toEqual(["src/index.ts", "tsconfig.json"]);
});

test("loopback records the raw request and sends the reply", async () => {
  const server = await loopback(() => ({ status: 201, json: { id: 1 } }));
  const body = new Uint8Array([0, 255]);
  const response = await fetch(`${server.url}/a%2Fb?c=1`, { method: "PUT", body });
  expect([response.status, await response.json()]).toEqual([201, { id: 1 }]);
  expect(response.headers.get("content-type")).toBe("application/json");
  expect(server.requests).toMatchObject([
    { method: "PUT", url: "/a%2Fb?c=1", body: Buffer.from(body) },
  ]);
});
