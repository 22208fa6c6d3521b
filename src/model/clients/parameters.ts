import type {
  SdkMethodParameter,
  SdkPathParameter,
} from "@azure-tools/typespec-client-generator-core";
import type { ClientParameter, Endpoint } from "../ir/clients.js";
import type { Literal, Type } from "../ir/types.js";
import { camelCase, cased } from "../names/casing.js";
import { clientParameterNames, isInherited, keywords } from "../names/reserved.js";
import { NameScope } from "../names/scope.js";
import type { ClientParameters } from "../operations/signature.js";
import type { Services } from "../services.js";
import { asLiteral, docsOf } from "../spec.js";
import { serverOf } from "./endpoint.js";
import { lineageOf, ownParameters, withGroups, type SdkClient } from "./tree.js";

type Source = SdkMethodParameter | SdkPathParameter;

const impliedEndpointDocs = { text: "The URL of the service." };

export interface ClientInputs {
  readonly endpoint: Endpoint;
  /** The endpoint's variables, and then what operations read from the client. */
  readonly ofEndpoint: readonly ClientParameter[];
  readonly ofOperations: readonly ClientParameter[];
  readonly find: ClientParameters;
}

export function clientInputs(services: Services, client: SdkClient): ClientInputs {
  const server = serverOf(services.spec, client);
  const shared = [...lineageOf(client), ...withGroups(client).slice(1)].flatMap(ownParameters);
  const { fillsEndpointVariable } = services.spec.settings.flavor;
  const isVariable = (source: Source) => source.kind === "path";
  const sources = [...server.variables, ...shared];

  const names = new NameScope({
    isReserved: (name) => keywords.has(name) || clientParameterNames.has(name) || isInherited(name),
    suffix: "Param",
  });
  const parameters = new Map<string, ClientParameter>();
  for (const source of sources) {
    const key = source.name;
    if (parameters.has(key) || source.type.kind === "constant") continue;
    const alike = sources.filter((each) => each.name === key);
    const fallback = commonDefault(alike);
    const optional = source.optional || alike.some((each) => each.clientDefaultValue !== undefined);
    const wished = cased(source, camelCase);
    // Unless it is this variable, `options.endpoint` is the whole URL.
    const isEndpoint = isVariable(source) && (!optional || fillsEndpointVariable || server.isWhole);
    const type = typeOf(services, source);
    const isTaken =
      (wished === "endpoint" && !isEndpoint) || (wished === "apiVersion" && type.kind !== "string");
    parameters.set(key, {
      kind: "parameter",
      name: names.take(isTaken ? `${wished}Param` : wished),
      type,
      optional,
      docs: {
        ...(source.__raw ? docsOf(services.spec, source) : impliedEndpointDocs),
        defaultValue: fallback,
      },
      fallback,
      onContext: !alike.every(isVariable),
    });
  }

  const values = server.variables.map((variable) => ({
    key: variable.serializedName,
    value:
      parameters.get(variable.name) ??
      (variable.type.kind === "constant" ? variable.type.value : ""),
  }));
  const ofEndpoint = values.flatMap(({ value }) => (typeof value === "object" ? [value] : []));
  const replaceable = !ofEndpoint.some((each) => each.name === "endpoint" && each.optional);
  return {
    endpoint: { template: server.template, values, replaceable },
    ofEndpoint,
    ofOperations: [...parameters.values()].filter((each) => !ofEndpoint.includes(each)),
    find: (source) => (source.onClient ? parameters.get(source.name) : undefined),
  };
}

/** Where the defaults differ, as the versions of joined services do, each operation applies its own. */
function commonDefault(sources: readonly Source[]): Literal | undefined {
  const defaults = new Set(sources.flatMap((source) => asLiteral(source.clientDefaultValue) ?? []));
  return defaults.size === 1 ? [...defaults][0] : undefined;
}

/** A client may ask for a version that is newer than its spec. */
function typeOf({ types, inputs }: Services, source: Source): Type {
  return source.isApiVersionParam ? { kind: "string" } : inputs.of(types.typeOf(source.type));
}
