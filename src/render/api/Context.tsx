import type { Children } from "@alloy-js/core";
import type { Client, ClientParameter, Credential } from "../../model/ir/clients.js";
import type { PackagedClient } from "../../model/ir/sdk.js";
import { call, ref, useSdk } from "../core/context.js";
import { packageType, packageValue, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { clientExports, logger } from "../core/layout.js";
import { declaration, Module } from "../core/Module.js";
import { data, docComment, lines, list, literal, object } from "../core/text.js";
import { memberText, typeText } from "../models/typeText.js";
import { endpointText } from "../uri-template/url.js";
import { credentialType, getClientText, ownKeyScheme } from "./credentials.js";
import { parameterTags } from "./signatures.js";

interface ClientProps {
  readonly client: PackagedClient;
}

export function Context({ client }: ClientProps): Children {
  const { contextName, optionsName, factoryName } = client;
  const locals = [
    contextName,
    optionsName,
    factoryName,
    ...[...client.arguments, ...client.options].map((each) => each.name),
  ];
  return (
    <Module path={clientExports(client).factory.module} locals={locals}>
      <ContextInterface client={client} />
      <OptionsInterface client={client} />
      <Factory client={client} />
    </Module>
  );
}

function sharedParameters(client: Client): ClientParameter[] {
  return [...client.arguments, ...client.options].filter(
    (each): each is ClientParameter => each.kind === "parameter" && each.onContext,
  );
}

function ContextInterface({ client }: ClientProps): Children {
  const members = sharedParameters(client).map(({ name, type, docs, optional, fallback }) => {
    const mayBeMissing = optional && fallback === undefined;
    return `${docComment({ text: docs.text })}readonly ${name}${mayBeMissing ? "?" : ""}: ${typeText(type)}${mayBeMissing ? " | undefined" : ""};`;
  });
  return declaration(`/** What the functions of the api layer take first. {@link ${client.factoryName}} makes one. */
export interface ${client.contextName} extends ${ref(helpers.ClientContext)} {\n${lines(members)}\n}`);
}

function OptionsInterface({ client }: ClientProps): Children {
  const { features } = client;
  const members = lines([
    ...client.options.map((option) => memberText(option)),
    client.arm &&
      `/** The Azure cloud whose endpoint to use. */\ncloudSetting?: "AZURE_PUBLIC_CLOUD" | "AZURE_CHINA_CLOUD" | "AZURE_US_GOVERNMENT";`,
    features.has("links") &&
      "/** Origins beside the endpoint's where a next link or a polling URL may take the credential. */\ntrustedOrigins?: string[];",
    features.has("itemStreams") &&
      "/** The size limit of one streamed line or event. Defaults to 64 MB. */\nmaxStreamItemBytes?: number;",
  ]);
  const base = ref(packageType(useFlavor().client, "ClientOptions"));
  return declaration(`export interface ${client.optionsName} extends ${base} {\n${members}\n}`);
}

/** The parameters before `options`. An optional credential can be left out only if it is the last. */
export function argumentsText(all: readonly (ClientParameter | Credential)[]): string[] {
  return all.map((each, index) => {
    if (each.kind === "parameter") return `${each.name}: ${typeText(each.type)}`;
    if (!each.optional) return `credential: ${credentialType(each)}`;
    return index === all.length - 1
      ? `credential?: ${credentialType(each)}`
      : `credential: ${credentialType(each)} | undefined`;
  });
}

export function argumentTags(client: Client): string[] {
  return parameterTags(client.arguments.filter((each) => each.kind === "parameter"));
}

function Factory({ client }: ClientProps): Children {
  const credential = client.arguments.find((each) => each.kind === "credential");
  const ownKey = ownKeyScheme(credential);
  const cloud = client.arm && call(helpers.armEndpoint, "options.cloudSetting");
  const { replaceable } = client.endpoint;
  // The runtime must not see `apiVersion`, or it would add it to the query of every request.
  const taken = client.options.map(({ name, fallback }) => {
    const defaults = [
      name === "endpoint" && cloud,
      fallback !== undefined && literal(fallback),
    ].filter(Boolean);
    return defaults.length > 0 ? `${name} = ${defaults.join(" ?? ")}` : name;
  });
  const runtimeClient = getClientText(
    client,
    credential,
    taken.length > 0 ? "runtimeOptions" : "options",
  );
  const context = object([
    "...client",
    "baseUrl",
    credential && `authenticated: ${credential.optional ? "credential !== undefined" : "true"}`,
    "clientOptions: options",
    ...sharedParameters(client).map((each) => each.name),
  ]);
  const parameters = list([
    ...argumentsText(client.arguments),
    `options: ${client.optionsName} = {}`,
  ]);
  return declaration(
    lines([
      `${docComment(client.docs, argumentTags(client))}export function ${client.factoryName}(${parameters}): ${client.contextName} {`,
      taken.length > 0 && `const ${object([...taken, "...runtimeOptions"])} = options;`,
      `const baseUrl = ${[replaceable && "options.endpoint", replaceable && cloud, endpointText(client.endpoint)].filter(Boolean).join(" ?? ")};`,
      `const client = ${runtimeClient};`,
      ownKey &&
        `${call(helpers.addCredential, "client.pipeline", "credential", data([{ ...ownKey, kind: undefined }]), "options")};`,
      `return ${context};`,
      "}",
    ]),
  );
}

export function Logger(): Children {
  return (
    <Module path={logger.module}>
      <LoggerConstant />
    </Module>
  );
}

function LoggerConstant(): Children {
  const name = useSdk().package.name.replace(/^@[^/]+\//, "");
  return declaration(
    `export const logger = ${call(packageValue("@azure/logger", "createClientLogger"), literal(name))};`,
  );
}
