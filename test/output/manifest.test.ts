import { readFileSync } from "node:fs";
import { check } from "prettier";
import { expect, test } from "vitest";
import { dependencyRanges, packageFiles } from "../../src/render/package/manifest.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";
import { age, emit, read, snapshot } from "./helpers.ts";

function files({ groups = [], ...info } = {}) {
  return packageFiles({
    name: "widgets",
    version: "1.0.0",
    description: 'Says "hi" \\ `${x}`\n',
    flavor: "unbranded",
    subpaths: Object.fromEntries([
      [".", "src/index.ts"],
      ...groups.map((group) => [`./api/${group}`, `src/api/${group}/index.ts`]),
    ]),
    dependencies: ["@typespec/ts-http-runtime"],
    externalDependencies: {},
    ...info,
  });
}

const manifest = (dir) => JSON.parse(read(dir, "package.json"));

async function emitted(info, edit = () => {}) {
  const dir = scratchFolder();
  await emit(dir, files(info));
  const json = manifest(dir);
  edit(json);
  writeFiles(dir, { "package.json": `${JSON.stringify(json, undefined, 2)}\n` });
  return dir;
}

test("the package's JSON files are prettier-clean", async () => {
  const dir = scratchFolder();
  await emit(dir, files({ groups: ["a"] }));
  for (const filepath of ["package.json", "tsconfig.json"]) {
    expect(await check(read(dir, filepath), { filepath })).toBe(true);
  }
});

test("each range starts at the version that the tests run against", () => {
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const ranges = { ...dependencyRanges, ...JSON.parse(files()[0].text).devDependencies };
  for (const [name, range] of Object.entries(ranges)) {
    expect(range, name).toBe(`^${devDependencies[name]}`);
  }
});

test("regenerating gives the bytes of a first run", async () => {
  const dir = await emitted({
    groups: ["b", "c"],
    dependencies: ["fast-xml-parser"],
    externalDependencies: { dayjs: "^1.0.0" },
  });
  const next = { groups: ["a", "c", "d"], version: "2.0.0" };
  await emit(dir, files(next));
  expect(read(dir, "package.json")).toBe(read(await emitted(next), "package.json"));
});

test("the owner's additions and edits stay while the emitter's entries follow the spec", async () => {
  const dir = await emitted({ groups: ["old"] }, (json) => {
    Object.assign(json, { name: "mine", version: "3.1.4", author: "Me" });
    json.scripts.build = "make";
    json.dependencies = { "@typespec/ts-http-runtime": "0.0.1", "fast-xml-parser": "5.0.0" };
    json.exports["./extra"] = "./extra.js";
    for (const name of ["custom", "own"]) {
      json.exports[`./${name}`] = {
        import: `./dist/esm/${name}/index.js`,
        require: `./dist/commonjs/${name}/index.js`,
      };
    }
  });
  writeFiles(dir, { "src/own/index.ts": "" });
  await emit(dir, files({ groups: ["new"] }));
  const json = manifest(dir);
  expect(json).toMatchObject({ name: "mine", version: "3.1.4", author: "Me" });
  expect(json.scripts.build).toBe("make");
  expect(json.dependencies).toEqual({
    "@typespec/ts-http-runtime": dependencyRanges["@typespec/ts-http-runtime"],
    "fast-xml-parser": "5.0.0",
  });
  expect(Object.keys(json.exports).join(" ")).toBe(
    ". ./api/new ./package.json ./extra ./custom ./own",
  );
  expect(await emit(dir, files({ groups: ["new"] }), { mode: "check" })).toEqual([]);
});

test("a dependency that the emitter drops stays if custom code imports it", async () => {
  const dir = await emitted({ dependencies: ["fast-xml-parser", "@azure/core-lro"] });
  writeFiles(dir, { "src/custom/a/b.ts": `import { a } from "@azure/core-lro/package.json";` });
  await emit(dir, files({ dependencies: [] }));
  expect(Object.keys(manifest(dir).dependencies)).toEqual(["@azure/core-lro"]);
});

test("a package.json that was there first keeps its order, indentation and line ends", async () => {
  const dir = scratchFolder();
  const text = `{\r\n\t"private": true,\r\n\t"type": "commonjs",\r\n\t"name": "mine"\r\n}\r\n`;
  writeFiles(dir, { "package.json": text });
  await emit(dir, files());
  const json = manifest(dir);
  expect(json).toMatchObject({ name: "mine", type: "module", exports: { ".": {} } });
  const own = ["private", "type", "name"];
  expect(Object.keys(json).filter((key) => own.includes(key))).toEqual(own);
  expect(read(dir, "package.json")).toMatch(/^\{\r\n\t"private": true,\r\n/);
});

test.each(["{ oops", "[]", "null", `{ "dependencies": [] }`])("%s stops the emit", async (text) => {
  const dir = scratchFolder();
  writeFiles(dir, { "package.json": text });
  const before = age(dir);
  expect(await emit(dir, files())).toMatchObject([
    { kind: "invalid-manifest", paths: ["package.json"], detail: expect.any(String) },
  ]);
  expect(snapshot(dir)).toEqual(before);
});
