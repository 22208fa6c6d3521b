import type { FlavorName } from "../../model/ir/sdk.js";
import type { OutputFile } from "../../output/file.js";

export interface PackageInfo {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly flavor: FlavorName;
  /** Each subpath and its source, such as `./api/parts` and `src/api/parts/index.ts`. */
  readonly subpaths: Readonly<Record<string, string>>;
  /** The runtime packages that the sources import. */
  readonly dependencies: readonly string[];
  /** Packages that the spec names, with their ranges. */
  readonly externalDependencies: Readonly<Record<string, string>>;
}

/** The range of each package that generated code may import. */
export const dependencyRanges: Readonly<Record<string, string>> = {
  "@azure-rest/core-client": "^2.9.0",
  "@azure/abort-controller": "^2.1.2",
  "@azure/core-auth": "^1.10.1",
  "@azure/core-lro": "^3.3.1",
  "@azure/core-rest-pipeline": "^1.24.0",
  "@azure/core-util": "^1.13.1",
  "@azure/logger": "^1.3.0",
  "@typespec/ts-http-runtime": "^0.3.11",
  "fast-xml-parser": "^5.12.1",
};

const esm = "./dist/esm";
const commonjs = "./dist/commonjs";

/** `package.json`, and the other files that building and packing the SDK take. */
export function packageFiles(info: PackageInfo): OutputFile[] {
  return [
    { path: "package.json", role: "manifest", text: packageJson(info) },
    { path: "tsconfig.json", role: "scaffold", text: tsconfig(info) },
    { path: ".gitignore", role: "scaffold", text: "node_modules/\ndist/\n*.tgz\n" },
  ];
}

function packageJson(info: PackageInfo): string {
  const subpaths = sorted(Object.entries(info.subpaths));
  const root = info.subpaths["."] ?? "src/index.ts";
  const manifest = {
    name: info.name,
    version: info.version,
    description: info.description,
    type: "module",
    sideEffects: false,
    engines: { node: ">=22" },
    files: ["dist"],
    main: built(commonjs, root, ".js"),
    types: built(commonjs, root, ".d.ts"),
    // For `moduleResolution: node10`, which ignores `exports`. The second pattern finds `types`.
    typesVersions: { "*": { "*": [`${commonjs}/*/index.d.ts`, "./*"] } },
    // TypeScript finds each declaration file beside its module.
    exports: Object.fromEntries([
      ...subpaths.map(([subpath, source]) => [
        subpath,
        { import: built(esm, source, ".js"), require: built(commonjs, source, ".js") },
      ]),
      ["./package.json", "./package.json"],
    ]),
    // Only `node` and `tsc`, quoted so that cmd.exe and sh read them alike.
    scripts: {
      build: "npm run clean && npm run build:esm && npm run build:commonjs",
      "build:esm": `tsc --outDir ${esm}`,
      "build:commonjs":
        `tsc --outDir ${commonjs} --module commonjs --moduleResolution bundler --verbatimModuleSyntax false` +
        ` && node -e "fs.writeFileSync('${commonjs}/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }))"`,
      clean: `node -e "fs.rmSync('dist', { recursive: true, force: true })"`,
      prepack: "npm run --silent build",
    },
    dependencies: Object.fromEntries(
      sorted([
        ...Object.entries(info.externalDependencies),
        ...info.dependencies.map((name): [string, string] => [name, rangeOf(name)]),
      ]),
    ),
    devDependencies: { "@types/node": "^22.20.8", typescript: "^7.1.2" },
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

function tsconfig({ flavor }: PackageInfo): string {
  // The azure flavor's public API has enums, which are not erasable.
  const erasable = flavor === "unbranded";
  return `{
  "compilerOptions": {
    "target": "es2023",
    "lib": ["es2023", "dom", "dom.iterable", "dom.asynciterable"],
    "module": "nodenext",
    "types": ["node"],
    "rootDir": "src",
    "outDir": "dist/esm",
    "declaration": true,
    "strict": true,
    "verbatimModuleSyntax": true,
    "erasableSyntaxOnly": ${erasable},
    "skipLibCheck": true
  },
  "include": ["src"]
}
`;
}

function built(folder: string, source: string, extension: string): string {
  return `${folder}/${source.slice("src/".length, -".ts".length)}${extension}`;
}

function rangeOf(name: string): string {
  const range = dependencyRanges[name];
  if (range === undefined) throw new Error(`No version range is known for ${name}.`);
  return range;
}

/** By code unit, which is the same on every machine. */
function sorted(entries: [string, string][]): [string, string][] {
  return entries.toSorted(([a], [b]) => Number(a > b) - Number(a < b));
}
