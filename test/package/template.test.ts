import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { typeCheck } from "../support/index.ts";
import { checkout, listFiles, scratchFolder } from "../support/scratch.ts";
import { link, succeed } from "./tools.ts";

const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

test("tsp init gives a project that compiles to an SDK", async () => {
  const project = scratchFolder();
  const templates = join(checkout, "lib/templates/scaffolding.json");
  const answers = ["--template", "sdk", "--no-prompt", "--project-name", "R&D Widgets"];
  await succeed(project, ["tsp", "init", templates, ...answers]);
  // The template lists package.json as skipped too, which keeps `tsp init` from installing.
  expect(listFiles(project)).toEqual([".gitignore", "main.tsp", "package.json", "tspconfig.yaml"]);
  expect(manifestIn(project).devDependencies).toEqual(manifestIn(checkout).peerDependencies);

  link(project, "typespec-ts-modular", checkout);
  expect(await succeed(project, ["npm", "run", "generate"])).not.toContain("warning");
  await succeed(project, ["npm", "run", "check"]);
  const sdk = join(project, "sdk");
  expect(manifestIn(sdk).name).toBe("r-d-widgets-sdk");
  expect(listFiles(sdk)).toContain("samples/widgets/read.ts");
  expect(typeCheck(sdk)).toEqual([]);
});
