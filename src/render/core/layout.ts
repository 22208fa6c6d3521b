import type { Client, Group } from "../../model/ir/clients.js";
import type { Placed } from "../../model/ir/types.js";
import type { Export } from "./imports.js";

// Where each generated declaration lives.

export const modelFiles = {
  types: (home: string) => `${home}/models.ts`,
  serializers: (home: string) => `${home}/serializers.ts`,
  xml: (home: string) => `${home}/xml.ts`,
  errors: (home: string) => `${home}/errors.ts`,
  index: (home: string) => `${home}/index.ts`,
};

export function placed(file: keyof typeof modelFiles, { name, home }: Placed): Export {
  return { name, module: modelFiles[file](home), isType: file === "types" };
}

export interface Place {
  readonly client: Client;
  readonly group: Group;
}

export function apiFile(
  { client, group }: Place,
  file: "index" | "operations" | "options",
): string {
  return [client.directory, "api", ...group.path, `${file}.ts`].join("/");
}

export function classicFile({ client, group }: Place): string {
  return [client.directory, "classic", ...group.path, "index.ts"].join("/");
}

export function operationFunction(place: Place, name: string): Export {
  return { name, module: apiFile(place, "operations"), isType: false };
}

export function operationType(place: Place, name: string): Export {
  return { name, module: apiFile(place, "options"), isType: true };
}

export function groupInterface(place: Place): Export {
  return { name: place.group.interfaceName, module: classicFile(place), isType: true };
}

export function groupFactory(place: Place): Export {
  return { name: `create${place.group.interfaceName}`, module: classicFile(place), isType: false };
}

export function clientExports(
  client: Client,
): Record<"class" | "factory" | "context" | "options", Export> {
  const module = `${client.directory}/api/${client.contextFile}.ts`;
  return {
    class: {
      name: client.className,
      module: `${client.directory}/${client.classFile}.ts`,
      isType: false,
    },
    factory: { name: client.factoryName, module, isType: false },
    context: { name: client.contextName, module, isType: true },
    options: { name: client.optionsName, module, isType: true },
  };
}

export function restorePoller(directory: string): Export {
  return { name: "restorePoller", module: `${directory}/restorePollerHelpers.ts`, isType: false };
}

export const logger: Export = { name: "logger", module: "src/logger.ts", isType: false };
