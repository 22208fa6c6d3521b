import type { AuthScheme, Client, Credential } from "../../model/ir/clients.js";
import { unscopedName, type FlavorName } from "../../model/ir/sdk.js";
import { call, ref, useSdk } from "../core/context.js";
import { packageValue, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { logger } from "../core/layout.js";
import { array, block, data, entry, lines, literal, object } from "../core/text.js";
import { isKey, keyStatements, runtimeScheme } from "./credentials.js";

/** The part of a client's auth that the HTTP runtime sees to. */
interface RuntimeAuth {
  /** The variable that holds the credential. */
  readonly variable: string;
  readonly mayBeMissing: boolean;
  readonly usual: readonly AuthScheme[];
  readonly all: readonly AuthScheme[];
}

/** The arguments of `getClient` after the URL. `options` is the variable that holds the caller's. */
type Setup = (client: Client, options: string, auth: RuntimeAuth | undefined) => string[];

const setups: Readonly<Record<FlavorName, Setup>> = {
  unbranded: unbrandedSetup,
  azure: azureSetup,
};

/** The statements that make `client`, the runtime's client for `baseUrl`. */
export function runtimeClientText(
  client: Client,
  credential: Credential | undefined,
  options: string,
): string {
  const auth = credential && runtimeAuthOf(credential);
  const getClient = packageValue(useFlavor().client, "getClient");
  return lines([
    auth?.variable === "runtimeCredential" &&
      `const runtimeCredential = ${call(helpers.withoutKeys, "credential")};`,
    `const client = ${call(getClient, "baseUrl", ...setups[useSdk().flavor](client, options, auth))};`,
    ...(credential ? keyStatements(credential) : []),
  ]);
}

function runtimeAuthOf(credential: Credential): RuntimeAuth | undefined {
  const { schemes, combinations, usual, optional, placesKeys } = credential;
  const isLeft = (scheme: AuthScheme) => !(placesKeys && isKey(scheme));
  const all = [...schemes, ...combinations.flat().map(({ scheme }) => scheme)];
  if (!all.some(isLeft)) return undefined;
  const isWhole = all.every(isLeft);
  return {
    variable: isWhole ? "credential" : "runtimeCredential",
    mayBeMissing: optional || !isWhole,
    usual: usual.filter(isLeft),
    all: all.filter(isLeft),
  };
}

function unbrandedSetup(_client: Client, options: string, auth: RuntimeAuth | undefined): string[] {
  if (!auth) return [options];
  const { variable, mayBeMissing, usual } = auth;
  const entries = [
    entry("credential", variable),
    `authSchemes: ${array(usual.map(runtimeScheme))}`,
  ];
  const given = mayBeMissing ? [`...(${variable} && ${object(entries)})`] : entries;
  return [block([`...${options}`, ...given])];
}

function azureSetup(client: Client, options: string, auth: RuntimeAuth | undefined): string[] {
  const sdk = useSdk();
  const products = `azsdk-js-api azsdk-js-${unscopedName(sdk)}/${sdk.package.version}`;
  const { requestIdHeader } = client;
  const settings = block([
    `...${call(helpers.withUserAgent, options, literal(products))}`,
    `loggingOptions: { logger: ${ref(logger)}.info, ...options.loggingOptions }`,
    requestIdHeader &&
      `telemetryOptions: { clientRequestIdHeaderName: ${literal(requestIdHeader)}, ...options.telemetryOptions }`,
    auth && azureCredentials(auth.all),
  ]);
  return auth ? [auth.variable, settings] : [settings];
}

function azureCredentials(schemes: readonly AuthScheme[]): string | false {
  const flows = schemes.flatMap((scheme) => (scheme.kind === "oauth2" ? scheme.flows : []));
  const scopes = [...new Set(flows.flatMap((flow) => flow.scopes))];
  const key = schemes.find(isKey);
  const entries = [
    scopes.length > 0 && `scopes: options.credentials?.scopes ?? ${data(scopes)}`,
    key && `apiKeyHeaderName: options.credentials?.apiKeyHeaderName ?? ${literal(key.name)}`,
  ];
  return entries.some(Boolean) && `credentials: ${object(["...options.credentials", ...entries])}`;
}
