import { getAuthentication, type HttpAuth, type OAuth2Flow as SpecFlow } from "@typespec/http";
import type { AuthScheme, Credential, OAuth2Flow } from "../ir/clients.js";
import { warnUnsupported, type Spec } from "../spec.js";
import { withGroups, type SdkClient } from "./tree.js";

export function credentialOf(spec: Spec, client: SdkClient): Credential | undefined {
  const { options } = spec.settings;
  if (options["add-credentials"] === false) return undefined;

  const [service] = client.__raw.services;
  const ofService = (service && getAuthentication(spec.program, service)?.options) ?? [];
  const ofOperations = withGroups(client)
    .flatMap((group) => group.methods)
    .flatMap((method) => method.operation.__raw.authentication?.options ?? []);
  const alternatives = [...new Set([...ofService, ...ofOperations])];
  if (alternatives.some((each) => each.schemes.length > 1)) {
    warnUnsupported(
      spec,
      service,
      "A request cannot carry several credentials at once",
      "The client sends the one that it is given. Add the other in `additionalPolicies`, or declare it as a header.",
    );
  }

  const declared = alternatives
    .flatMap((each) => each.schemes)
    .flatMap((scheme) => schemeOf(spec, scheme) ?? []);
  const configured = configuredSchemes(spec);
  const schemes = [
    ...configured,
    ...declared.filter((each) => !configured.some((own) => own.kind === each.kind)),
  ];
  if (schemes.length === 0) return undefined;
  const isAnonymous = ofService.length === 0 && configured.length === 0;
  return {
    kind: "credential",
    name: "credential",
    optional:
      isAnonymous ||
      ofService.some((each) => each.schemes.every((scheme) => scheme.type === "noAuth")),
    // A credential's type says which scheme it is for, so of each kind only the first can be used.
    schemes: schemes.filter(
      (scheme, index) => schemes.findIndex((each) => each.kind === scheme.kind) === index,
    ),
  };
}

function schemeOf(spec: Spec, scheme: HttpAuth): AuthScheme | undefined {
  const { httpCredentials } = spec.settings.flavor;
  switch (scheme.type) {
    case "apiKey":
      return { kind: "key", in: scheme.in, name: scheme.name };
    case "oauth2":
      // ARM's scope is that of the cloud, which the runtime derives from the endpoint.
      if (spec.settings.arm && !httpCredentials) return { kind: "oauth2", flows: [] };
      return { kind: "oauth2", flows: scheme.flows.map(flowOf) };
    case "openIdConnect":
      return httpCredentials ? { kind: "bearer" } : { kind: "oauth2", flows: [] };
    case "http": {
      const kind = scheme.scheme.toLowerCase();
      if (httpCredentials && (kind === "basic" || kind === "bearer")) return { kind };
      return { kind: "key", in: "header", name: "Authorization", prefix: scheme.scheme };
    }
    default:
      return undefined;
  }
}

function flowOf(flow: SpecFlow): OAuth2Flow {
  return {
    kind: flow.type,
    authorizationUrl: "authorizationUrl" in flow ? flow.authorizationUrl : undefined,
    tokenUrl: "tokenUrl" in flow ? flow.tokenUrl : undefined,
    refreshUrl: flow.refreshUrl,
    scopes: flow.scopes.map((scope) => scope.value),
  };
}

/** The schemes that the emitter's options give, in place of the spec's of the same kind. */
function configuredSchemes({ settings: { options } }: Spec): AuthScheme[] {
  const schemes: AuthScheme[] = [];
  const custom = options["custom-http-auth-header-name"];
  const name = custom ?? options["credential-key-header-name"];
  if (name) {
    const prefix = custom ? options["custom-http-auth-shared-key-prefix"] : undefined;
    schemes.push({ kind: "key", in: "header", name, prefix });
  }
  const scopes = options["credential-scopes"];
  if (scopes) {
    const flow: OAuth2Flow = { kind: "clientCredentials", tokenUrl: "", scopes: [scopes].flat() };
    schemes.push({ kind: "oauth2", flows: [flow] });
  }
  return schemes;
}
