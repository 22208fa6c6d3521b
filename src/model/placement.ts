import { isPagedResultModel, UsageFlags } from "@azure-tools/typespec-client-generator-core";
import type { Type as SpecType } from "@typespec/compiler";
import { featuresOf } from "./features.js";
import { allOperations, type Client } from "./ir/clients.js";
import type { Converter } from "./ir/conversions.js";
import type { ErrorGuard, ErrorReader } from "./ir/replies.js";
import type { ModelFolder, Sdk } from "./ir/sdk.js";
import {
  isDeclared,
  type DeclaredType,
  type ExternalType,
  type Placed,
  type Type,
} from "./ir/types.js";
import type { XmlTable } from "./ir/xml.js";
import { compareText } from "./names/scope.js";
import { isAnonymous } from "./names/typeNames.js";
import { publicTypesOf, Needs } from "./needs.js";
import type { Services } from "./services.js";
import { reachable, referencesOf } from "./types/graph.js";

const commonDirectory = "src/common/models";

/** Gives each type and function its folder: that of the one client that needs it, or the common one. */
export function placeModels(
  services: Services,
  clients: readonly Client[],
): Pick<Sdk, "clients" | "common" | "externals"> {
  const needs = new Map(clients.map((client) => [client, needsOf(services, client)]));
  const unclaimed = new Needs();
  const declared = declaredTypes(services);
  const isNeeded = (type: Type) => [...needs.values()].some((each) => each.types.has(type));
  const orphans = declared.filter((type) => !isNeeded(type));
  const [only] = clients.length === 1 ? needs.values() : [];
  (only ?? unclaimed).addTypes(orphans);

  const homes = new Map<Placed, string>();
  const claim = (of: Needs, directory: string) => {
    for (const item of of.placed()) homes.set(item, homes.has(item) ? commonDirectory : directory);
  };
  claim(unclaimed, commonDirectory);
  for (const [client, of] of needs) claim(of, `${client.directory}/models`);
  for (const [item, home] of homes) item.home = home;

  const everything = [unclaimed, ...needs.values()];
  const isDeclaredPublic = new Set(reachable(declared, referencesOf));
  const folder = (directory: string, client: Client | undefined, own: Needs): ModelFolder => {
    const here = <Item extends Placed>(pick: (of: Needs) => Iterable<Item>) =>
      sorted(
        [...new Set(everything.flatMap((of) => [...pick(of)]))].filter(
          (item) => item.home === directory,
        ),
      );
    const guards = [...own.guards];
    const visible = reachable(
      [...(client ? publicTypesOf(client) : []), ...guards.map((each) => each.details)],
      referencesOf,
    );
    return {
      directory,
      types: here<DeclaredType>((of) => namedTypes(of.types)),
      converters: here<Converter>((of) => of.converters),
      xmlTables: here<XmlTable>((of) => of.tables),
      errorReaders: here<ErrorReader>((of) => of.readers),
      errorGuards: here<ErrorGuard>((of) => of.guards),
      exportedTypes: sorted(
        namedTypes(own.types).filter((type) => visible.has(type) || isDeclaredPublic.has(type)),
      ),
      exportedGuards: sorted(guards),
    };
  };

  const hasCommon = [...homes.values()].includes(commonDirectory);
  return {
    clients: Array.from(needs, ([client, own]) => ({
      ...client,
      models: folder(`${client.directory}/models`, client, own),
      features: featuresOf(client, own),
    })),
    common: hasCommon ? folder(commonDirectory, undefined, unclaimed) : undefined,
    externals: everything.flatMap((of) =>
      [...of.types].filter((type): type is ExternalType => type.kind === "external"),
    ),
  };
}

function needsOf({ errors }: Services, client: Client): Needs {
  const needs = new Needs();
  needs.addTypes(publicTypesOf(client));
  for (const operation of allOperations(client)) needs.addOperation(operation);
  needs.addGuards([...needs.readers].flatMap((reader) => errors.guardsOf(reader)));
  return needs;
}

/** The types that the spec wants exported, whether or not an operation shows them. */
function declaredTypes({ spec, types }: Services): Type[] {
  const { models, enums, unions } = spec.tcgc.sdkPackage;
  const shown =
    UsageFlags.Input | UsageFlags.Output | UsageFlags.Exception | UsageFlags.ApiVersionEnum;
  return [...models, ...enums, ...unions]
    .filter(
      (type) =>
        !isAnonymous(type) && (type.usage & shown) !== 0 && !isPagedResultModel(spec.tcgc, type),
    )
    .filter((type) => type.access === "public" || !spec.settings.flavor.hidesInternal)
    .filter((type) => !type.crossLanguageDefinitionId.startsWith("TypeSpec.Http."))
    .filter((type) => !listsEvents(type.__raw))
    .map((type) => types.typeOf(type));
}

/** A stream yields events, and never a value of the union that lists them. */
function listsEvents(type: SpecType | undefined): boolean {
  return (
    type?.kind === "Union" && type.decorators.some((each) => each.definition?.name === "@events")
  );
}

function namedTypes(types: Iterable<Type>): DeclaredType[] {
  return [...types].filter(isDeclared).filter((type) => !type.inline);
}

/** In the order of names, a change to the spec moves no other declaration. */
function sorted<Item extends Placed>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareText(a.name, b.name));
}
