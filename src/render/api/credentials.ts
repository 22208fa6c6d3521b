import type { AuthScheme, Credential, KeyScheme, OAuth2Flow } from "../../model/ir/clients.js";
import { call, ref, useSdk } from "../core/context.js";
import { packageType, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { array, data } from "../core/text.js";
import { union } from "../models/typeText.js";

export function credentialType({ schemes, combinations }: Credential): string {
  const tuples = combinations.map(
    (members) =>
      `readonly ${array(members.map(({ label, scheme }) => `${label}: ${schemeType(scheme)}`))}`,
  );
  return union([...schemes.map(schemeType), ...tuples]);
}

function schemeType(scheme: AuthScheme): string {
  const { credentials, client } = useFlavor();
  const name = ref(credentials[scheme.kind]);
  if (scheme.kind !== "oauth2" || credentials.oauth2.module !== client) return name;
  const flows = scheme.flows.map(
    ({ kind }) => `${kind.charAt(0).toUpperCase()}${kind.slice(1)}Flow`,
  );
  const types = (flows.length > 0 ? flows : ["OAuth2Flow"]).map((flow) =>
    ref(packageType(client, flow)),
  );
  return `${name}<${union(types)}>`;
}

/** The statements that have a client's pipeline send the keys that the runtime cannot. */
export function keyStatements({ placesKeys, schemes, combinations, usual }: Credential): string[] {
  if (!placesKeys) return [];
  const add = (helper: typeof helpers.addCredential, places: readonly string[]) =>
    `${call(helper, "client.pipeline", "credential", array(places), "options")};`;
  const tuples = combinations.map((members) =>
    array(members.map(({ scheme }) => (isKey(scheme) ? keyText(scheme) : "null"))),
  );
  return [
    ...(schemes.some(isKey) ? [add(helpers.addCredential, usual.filter(isKey).map(keyText))] : []),
    ...(tuples.length > 0 ? [add(helpers.addCombinedKeys, tuples)] : []),
  ];
}

export function isKey(scheme: AuthScheme): scheme is KeyScheme {
  return scheme.kind === "key";
}

function keyText(scheme: KeyScheme): string {
  return data({ ...scheme, kind: undefined });
}

/** The context for an operation that has auth schemes of its own. */
export function authContextText(auth: readonly AuthScheme[]): string {
  const isAzure = useSdk().flavor === "azure";
  const schemes = auth.map((scheme) => {
    if (isKey(scheme)) return data(scheme);
    return isAzure ? data({ kind: scheme.kind }) : runtimeScheme(scheme);
  });
  return call(helpers.withAuth, "context", array(schemes));
}

/** A scheme as the unbranded runtime describes it. */
export function runtimeScheme(scheme: AuthScheme): string {
  switch (scheme.kind) {
    case "key":
      return data({ kind: "apiKey", apiKeyLocation: scheme.in, name: scheme.name });
    case "oauth2":
      return data({ kind: "oauth2", flows: scheme.flows.map(runtimeFlow) });
    default:
      return data({ kind: "http", scheme: scheme.kind });
  }
}

/** The runtime's type for this one flow has a list where the others have one URL. */
function runtimeFlow(flow: OAuth2Flow): object {
  return flow.kind === "clientCredentials" && flow.refreshUrl
    ? { ...flow, refreshUrl: [flow.refreshUrl] }
    : flow;
}
