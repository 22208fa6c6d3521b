import { readFileSync } from "node:fs";
import type { FlavorName } from "../../model/ir/sdk.js";
import type { OutputFile } from "../../output/file.js";
import { flavorImports } from "../core/flavors.js";
import { helpersDirectory } from "../core/helpers.js";

/** The package ships `src/runtime` beside `dist`, as the text to copy. */
const runtimeFolder = new URL("../../../src/runtime/", import.meta.url);

/** The helpers that the imported ones need, and every package that anything imports. */
export function helperFiles(
  imported: Iterable<string>,
  flavor: FlavorName,
): { files: OutputFile[]; packages: string[] } {
  const modules = new Set(imported);
  const files: OutputFile[] = [];
  for (const path of modules) {
    if (!path.startsWith(`${helpersDirectory}/`)) continue;
    const name = path.slice(helpersDirectory.length + 1);
    const source = name === "platform.ts" ? flavorImports[flavor].platform : name;
    const text = readFileSync(new URL(source, runtimeFolder), "utf8").replaceAll("\r\n", "\n");
    files.push({ path, text, role: "helper" });
    for (const [, specifier = ""] of text.matchAll(/^(?:import|export|\}).* from "(.+)";$/gm)) {
      modules.add(
        specifier.startsWith("./") ? `${helpersDirectory}/${specifier.slice(2, -3)}.ts` : specifier,
      );
    }
  }
  return { files, packages: [...modules].filter((module) => !module.endsWith(".ts")) };
}
