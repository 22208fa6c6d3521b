import { existsSync, globSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";

export const conformanceFolder = resolve(import.meta.dirname, "..");
export const checkout = resolve(conformanceFolder, "../..");
export const sdksFolder = join(checkout, ".scratch/conformance");

export interface Suite {
  /** The folder of its tests, and of its SDKs. */
  name: string;
  packageName: string;
  flavor: "unbranded" | "azure";
}

export const suites: Suite[] = [
  { name: "http", packageName: "@typespec/http-specs", flavor: "unbranded" },
  { name: "azure", packageName: "@azure-tools/azure-http-specs", flavor: "azure" },
];

export interface Sdk {
  label: string;
  /** The spec's path in its package, such as `type/array`. */
  spec: string;
  entry: string;
  folder: string;
  testFile: string;
  options: Record<string, unknown>;
}

export function specsFolder(suite: Suite): string {
  return join(checkout, "node_modules", suite.packageName, "specs");
}

export async function listSdks(suite: Suite): Promise<Sdk[]> {
  const root = specsFolder(suite);
  const options = await readOptions(suite);
  const entries = globSync("**/{main,client}.tsp", { cwd: root });
  const specs = new Set(entries.map((entry) => dirname(entry).replaceAll(sep, "/")).toSorted());

  return [...specs].flatMap((spec) => {
    const has = (file: string): boolean => existsSync(join(root, spec, file));
    const sdk = (path: string, entry: string): Sdk => ({
      label: `${suite.name}/${path}`,
      spec,
      entry: join(root, spec, entry),
      folder: join(sdksFolder, suite.name, path),
      testFile: join(conformanceFolder, suite.name, `${slug(spec)}.test.ts`),
      options: {
        flavor: suite.flavor,
        "package-details": { name: `@conformance/${slug(path).toLowerCase()}` },
        ...options[path],
      },
    });
    const current = sdk(spec, has("client.tsp") ? "client.tsp" : "main.tsp");
    return has("old.tsp") ? [current, sdk(`${spec}-old`, "old.tsp")] : [current];
  });
}

export function isUnder(sdk: Sdk, prefix: string): boolean {
  return `${sdk.spec}/`.startsWith(prefix.replace(/\/?$/, "/"));
}

function slug(path: string): string {
  return path.replaceAll("/", "-");
}

async function readOptions(suite: Suite): Promise<Record<string, Record<string, unknown>>> {
  const table = join(conformanceFolder, suite.name, "options.ts");
  return existsSync(table) ? (await import(pathToFileURL(table).href)).options : {};
}
