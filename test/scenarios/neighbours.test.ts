import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, NodeHost, type Program } from "@typespec/compiler";
import { describe, expect, test } from "vitest";
import { listFiles, scratchFolder, writeFiles } from "../support/index.ts";
import { withTcgc } from "./clientsSupport.ts";

const ours = "typespec-ts-modular";
const openapi = "@typespec/openapi3";

/** An emitter that writes what the emitter's changes to the program could show in. */
const probe = `
  import { createTCGCContext, getDisablePageable, listClients } from "@azure-tools/typespec-client-generator-core";
  import { emitFile, getTypeName, navigateProgram } from "@typespec/compiler";
  import { getHttpOperation } from "@typespec/http";

  export async function $onEmit({ program, emitterOutputDir }) {
    const tcgc = createTCGCContext(program, "@azure-tools/typespec-ts");
    const members = (type) => [...(type?.properties?.values() ?? [])].map((each) => each.type.kind);
    const facts = [listClients(tcgc).map((client) => client.name)];
    navigateProgram(program, {
      namespace: ({ name, decorators }) => void facts.push([name, decorators.length]),
      model: (model) => void facts.push([model.name, members(model), model.indexer?.value.kind]),
      unionVariant: ({ type }) => void facts.push(getTypeName(type)),
      operation(operation) {
        const [{ parameters, responses }] = getHttpOperation(program, operation);
        const bodies = [parameters, ...responses.flatMap((each) => each.responses)].map(({ body }) => members(body?.type));
        const { name, decorators } = operation;
        facts.push([name, decorators.length, getDisablePageable(tcgc, operation), bodies]);
      },
    });
    const content = facts.map((fact) => JSON.stringify(fact)).join("\\n");
    await emitFile(program, { path: emitterOutputDir + "/facts.txt", content });
  }`;

const unusual = `
  @discriminator("kind") model Fish { name: string }
  model Salmon extends Fish { @header tag?: string; kind: "salmon" | "trout" }
  union School { Fish, School[] }
  model Tree is (Tree | string)[];
  @route("/fish") op fish(@body school: School): { fish: Fish; tree: Tree };
  @route("/salmon") op salmon(@bodyRoot salmon: Salmon): Salmon;
  @list @route("/bare") op bare(): { @pageItems @body items: int32[]; @nextLink @header link?: string };`;
const service = "@service namespace Demo;";
const versioned = "@service @versioned(V) namespace Demo; enum V { v1, v2 }";

function filesIn(folder: string): Record<string, string> {
  const paths = listFiles(folder);
  expect(paths).not.toEqual([]);
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

/** Compiles a spec with some emitters, in their order. */
async function emit(spec: string, emitters: string[]) {
  const root = scratchFolder();
  writeFiles(root, {
    "main.tsp": `${withTcgc} ${spec}`,
    "probe/package.json": JSON.stringify({ name: "probe", type: "module", main: "index.js" }),
    "probe/index.js": probe,
  });
  const outputDir = join(root, "out");
  const program = await compile(NodeHost, join(root, "main.tsp"), {
    emit: emitters.map((name) => (name === "probe" ? join(root, name) : name)),
    outputDir,
  });
  expect(program.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return { program, files: filesIn(outputDir) };
}

async function emitAgain(program: Program): Promise<Record<string, string>> {
  const folder = scratchFolder();
  const emitter = program.emitters.find(({ metadata }) => metadata.name === ours)!;
  const perf = { report() {} };
  await emitter.emitFunction({
    program,
    options: {},
    emitterOutputDir: join(folder, ours),
    perf,
  } as any);
  return filesIn(folder);
}

describe.each([
  ["types and lists that TCGC cannot read", service + unusual],
  ["those in a versioned service", versioned + unusual],
  ["a service with no operations", service],
  ["a versioned service with no operations", versioned],
])("a compile of %s", (_, spec) => {
  test("gives each emitter's own bytes, in any order and a second time", async () => {
    const alone = await emit(spec, [ours]);
    const others = await emit(spec, [openapi, "probe"]);
    const expected = { ...alone.files, ...others.files };
    expect((await emit(spec, [ours, openapi, "probe"])).files).toEqual(expected);
    expect((await emit(spec, [openapi, "probe", ours])).files).toEqual(expected);
    expect(await emitAgain(alone.program)).toEqual(alone.files);
  });
});
