import { posix } from "node:path";
import { list, literal } from "./text.js";

/** Something that a module can import. */
export interface Export {
  readonly name: string;
  /** A package's name, or a path from the SDK's root that ends in `.ts`. */
  readonly module: string;
  readonly isType: boolean;
}

interface Imported {
  readonly local: string;
  isType: boolean;
}

/** The imports of one module, gathered while its declarations are printed. */
export class Imports {
  readonly #path: string;
  readonly #taken: Set<string>;
  readonly #modules = new Map<string, Map<string, Imported>>();

  /** `locals` are the names that the module declares at any depth, which imports must avoid. */
  constructor(path: string, locals: Iterable<string>) {
    this.#path = path;
    this.#taken = new Set(locals);
  }

  get modules(): Iterable<string> {
    return this.#modules.keys();
  }

  /** The name by which this module knows an export. */
  localName({ name, module, isType }: Export): string {
    if (module === this.#path) return name;
    const names = this.#modules.get(module) ?? new Map<string, Imported>();
    this.#modules.set(module, names);
    const imported = names.get(name) ?? { local: this.#freeName(name), isType };
    imported.isType &&= isType;
    names.set(name, imported);
    return imported.local;
  }

  print(): string {
    const statements = Array.from(this.#modules, ([module, names]) => {
      const bindings = Array.from(names, ([name, { local, isType }]) => ({
        name,
        alias: local,
        isType,
      }));
      return { module, text: statement("import", bindings, specifier(this.#path, module)) };
    });
    // Packages come before the SDK's own files.
    const order = (module: string) => `${Number(module.endsWith(".ts"))}${module}`;
    statements.sort((a, b) => (order(a.module) < order(b.module) ? -1 : 1));
    return statements.map(({ text }) => text).join("\n");
  }

  #freeName(name: string): string {
    let local = name;
    while (this.#taken.has(local)) local += "_";
    this.#taken.add(local);
    return local;
  }
}

export function specifier(from: string, module: string): string {
  if (!module.endsWith(".ts")) return module;
  const path = posix.relative(`/${posix.dirname(from)}`, `/${module}`).replace(/\.ts$/, ".js");
  return path.startsWith("../") ? path : `./${path}`;
}

export interface NameBinding {
  readonly name: string;
  readonly alias: string;
  readonly isType: boolean;
}

export function statement(
  keyword: "import" | "export",
  bindings: readonly NameBinding[],
  from: string,
): string {
  const onlyTypes = bindings.every((binding) => binding.isType);
  const names = bindings
    .toSorted((a, b) => Number(a.isType) - Number(b.isType) || (a.name < b.name ? -1 : 1))
    .map(
      ({ name, alias, isType }) =>
        (isType && !onlyTypes ? "type " : "") + (name === alias ? name : `${name} as ${alias}`),
    );
  return `${keyword} ${onlyTypes ? "type " : ""}{ ${list(names)} } from ${literal(from)};`;
}
