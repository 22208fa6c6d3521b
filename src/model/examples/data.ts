/** An example's data before it has met a type: JSON, or a TypeSpec value in the form of JSON. */
export type DataObject = Readonly<Record<string, unknown>>;

export function isDataObject(data: unknown): data is DataObject {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Unlike `data[key]`, finds nothing inherited. */
export function dataAt(data: unknown, key: string): unknown {
  return isDataObject(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

/** One example of an operation, in the spec's terms. */
export interface Draft {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** Which of a property's names its keys are. */
  readonly naming: Naming;
  /** By the names that the SDK gives the parameters. */
  readonly arguments: ReadonlyMap<string, unknown>;
  readonly options: ReadonlyMap<string, unknown>;
}

export type Naming = "specName" | "wireName";
