import type {
  AuthScheme,
  Client,
  Credential,
  KeyScheme,
  OAuth2Flow,
} from "../../model/ir/clients.js";
import type { FlavorName, Sdk } from "../../model/ir/sdk.js";
import { call, ref, useSdk } from "../core/context.js";
import { packageType, packageValue, useFlavor } from "../core/flavors.js";
import { logger } from "../core/layout.js";
import { array, data, literal, object } from "../core/text.js";
import { union } from "../models/typeText.js";

export function credentialType({ schemes }: Credential): string {
  const { credentials, client } = useFlavor();
  return union(
    schemes.map((scheme) => {
      const name = ref(credentials[scheme.kind]);
      if (scheme.kind !== "oauth2" || credentials.oauth2.module !== client) return name;
      const flows = scheme.flows.map(
        ({ kind }) => `${kind.charAt(0).toUpperCase()}${kind.slice(1)}Flow`,
      );
      return `${name}<${union((flows.length > 0 ? flows : ["OAuth2Flow"]).map((flow) => ref(packageType(client, flow))))}>`;
    }),
  );
}

/** A key that the runtimes cannot place: they know headers alone, and no prefix. */
export function ownKeyScheme(credential: Credential | undefined): KeyScheme | undefined {
  return credential?.schemes.find(
    (scheme): scheme is KeyScheme =>
      scheme.kind === "key" && (scheme.in !== "header" || scheme.prefix !== undefined),
  );
}

interface Setup {
  readonly client: Client;
  /** The variable that holds the options for the runtime. */
  readonly options: string;
  /** The schemes that the runtime applies. */
  readonly schemes: readonly AuthScheme[];
  /** The credential if it is one of theirs. */
  readonly credential: string;
  readonly mayBeMissing: boolean;
}

const setups: Readonly<Record<FlavorName, (setup: Setup, sdk: Sdk) => string[]>> = {
  unbranded({ options, schemes, credential, mayBeMissing }) {
    if (schemes.length === 0) return [options];
    const given = credential === "credential" ? "credential" : `credential: ${credential}`;
    const auth = [given, `authSchemes: ${array(schemes.map(unbrandedScheme))}`];
    return [
      object([
        `\n...${options}`,
        ...(mayBeMissing ? [`...(credential && ${object(auth)})`] : auth),
      ]),
    ];
  },
  azure({ client, options, schemes, credential }, sdk) {
    const scopes = [
      ...new Set(
        schemes
          .flatMap((scheme) => (scheme.kind === "oauth2" ? scheme.flows : []))
          .flatMap((flow) => flow.scopes),
      ),
    ];
    const key = schemes.find((scheme) => scheme.kind === "key");
    const credentials = [
      scopes.length > 0 && `scopes: ${data(scopes)}`,
      key && `apiKeyHeaderName: ${literal(key.name)}`,
    ];
    const agent = `azsdk-js-${sdk.package.name.replace(/^@[^/]+\//, "")}/${sdk.package.version}`;
    const prefix = `[options.userAgentOptions?.userAgentPrefix, "azsdk-js-api", ${literal(agent)}].filter(Boolean).join(" ")`;
    const settings = object([
      `\n...${options}`,
      `userAgentOptions: { userAgentPrefix: ${prefix} }`,
      `loggingOptions: { logger: ${ref(logger)}.info, ...options.loggingOptions }`,
      client.requestIdHeader &&
        `telemetryOptions: { clientRequestIdHeaderName: ${literal(client.requestIdHeader)}, ...options.telemetryOptions }`,
      credentials.some(Boolean) &&
        `credentials: ${object([...credentials, "...options.credentials"])}`,
    ]);
    return schemes.length > 0 ? [credential, settings] : [settings];
  },
};

/** The call that makes the runtime's client. */
export function getClientText(
  client: Client,
  credential: Credential | undefined,
  options: string,
): string {
  const sdk = useSdk();
  const ownKey = ownKeyScheme(credential);
  const schemes = credential?.schemes.filter((scheme) => scheme !== ownKey) ?? [];
  const mayBeMissing = credential?.optional === true;
  // Unbranded, a key that no scheme is listed for is left alone; the Azure runtime would throw.
  const notKey = `${mayBeMissing ? "!credential || " : ""}"key" in credential ? undefined : credential`;
  const setup = {
    client,
    options,
    schemes,
    mayBeMissing,
    credential: ownKey && sdk.flavor === "azure" ? notKey : "credential",
  };
  return call(
    packageValue(useFlavor().client, "getClient"),
    "baseUrl",
    ...setups[sdk.flavor](setup, sdk),
  );
}

function unbrandedScheme(scheme: AuthScheme): string {
  if (scheme.kind === "key")
    return data({ kind: "apiKey", apiKeyLocation: scheme.in, name: scheme.name });
  if (scheme.kind === "oauth2")
    return data({ kind: "oauth2", flows: scheme.flows.map(unbrandedFlow) });
  return data({ kind: "http", scheme: scheme.kind });
}

/** The runtime's type for this one flow has a list where the others have one URL. */
function unbrandedFlow(flow: OAuth2Flow): object {
  return flow.kind === "clientCredentials" && flow.refreshUrl
    ? { ...flow, refreshUrl: [flow.refreshUrl] }
    : flow;
}
