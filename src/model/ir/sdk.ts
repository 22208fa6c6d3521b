import type { Client } from "./clients.js";
import type { Converter } from "./conversions.js";
import type { Guide } from "./guide.js";
import type { ErrorGuard, ErrorReader } from "./replies.js";
import type { DeclaredType, ExternalType } from "./types.js";
import type { XmlTable } from "./xml.js";

export type FlavorName = "unbranded" | "azure";

/** Everything that is printed. */
export interface Sdk {
  readonly flavor: FlavorName;
  readonly package: {
    readonly name: string;
    readonly version: string;
    readonly description: string;
  };
  /** Whether JSON is parsed and written so that bigints keep their digits. */
  readonly exactJson: boolean;
  /** Whether a type of the spec is named `Blob`, which would hide the global one. */
  readonly shadowsBlob: boolean;
  /** Whether `package.json` and the other files around the source are written. */
  readonly metadata: boolean;
  readonly clients: readonly PackagedClient[];
  /** What several clients need, or none. */
  readonly common: ModelFolder | undefined;
  readonly externals: readonly ExternalType[];
  readonly guide: Guide;
}

/** The package's name without its `@scope/`. */
export function unscopedName({ package: { name } }: Sdk): string {
  return name.replace(/^@[^/]+\//, "");
}

export interface PackagedClient extends Client {
  readonly models: ModelFolder;
  readonly features: ReadonlySet<Feature>;
}

/** What a client's API has that takes options or exports of its own. */
export type Feature =
  | "arm"
  | "clientlets"
  | "files"
  | "itemStreams"
  | "legacyPolling"
  | "links"
  | "paging"
  | "patches"
  | "polling"
  | "typedErrors";

export interface ModelFolder {
  readonly directory: string;
  readonly types: readonly DeclaredType[];
  readonly converters: readonly Converter[];
  readonly xmlTables: readonly XmlTable[];
  readonly errorReaders: readonly ErrorReader[];
  readonly errorGuards: readonly ErrorGuard[];
  /** What its index offers, some of which may live in the common folder. */
  readonly exportedTypes: readonly DeclaredType[];
  readonly exportedGuards: readonly ErrorGuard[];
}
