import type { Pipeline, PipelineRequest } from "./platform.js";
import { appendQuery, removeQuery } from "./query.js";

/** Where a service expects its API key. */
export interface KeyScheme {
  in: "header" | "query" | "cookie";
  name: string;
  /** A word that goes before the key, such as `Bearer`. */
  prefix?: string;
}

/** Sends a `{ key }` credential by the first scheme; ignores any other kind. */
export function addCredential(
  pipeline: Pipeline,
  credential: unknown,
  schemes: readonly KeyScheme[],
  options: { allowInsecureConnection?: boolean | undefined },
): void {
  const [scheme] = schemes;
  if (!scheme || !isKeyCredential(credential)) return;
  const { name, prefix } = scheme;
  const firstOrigins = new WeakMap<PipelineRequest, string>();

  /** The key, unless a redirect has taken the request to another origin. */
  const keyFor = (request: PipelineRequest) => {
    const { origin, protocol } = new URL(request.url);
    if (!firstOrigins.has(request)) firstOrigins.set(request, origin);
    if (firstOrigins.get(request) !== origin) return undefined;
    const allowInsecure =
      options.allowInsecureConnection || request.allowInsecureConnection;
    if (protocol !== "https:" && !allowInsecure) {
      throw new Error(
        `A key is not sent to ${origin} unless allowInsecureConnection is set.`,
      );
    }
    return prefix ? `${prefix} ${credential.key}` : credential.key;
  };

  // A pipeline that the caller supplied may have been through here before.
  const policyName = "keyCredentialPolicy";
  pipeline.removePolicy({ name: policyName });
  pipeline.addPolicy(
    {
      name: policyName,
      async sendRequest(request, next) {
        const key = keyFor(request);
        if (scheme.in === "cookie") setCookie(request, name, key);
        else if (scheme.in === "header") setHeader(request, name, key);
        else if (key !== undefined) {
          // Only a copy has the key, so no log, trace or stored poller sees it.
          const pair = [name, key].map(encodeURIComponent).join("=");
          const url = appendQuery(removeQuery(request.url, name), pair);
          return Object.assign(await next({ ...request, url }), { request });
        }
        return next(request);
      },
    },
    scheme.in === "query" ? { afterPhase: "Sign" } : { phase: "Sign" },
  );
}

function isKeyCredential(credential: unknown): credential is { key: string } {
  return typeof (credential as { key?: unknown } | null)?.key === "string";
}

function setHeader(request: PipelineRequest, name: string, value?: string) {
  if (value === undefined) request.headers.delete(name);
  else request.headers.set(name, value);
}

function setCookie(request: PipelineRequest, name: string, value?: string) {
  const cookies = (request.headers.get("cookie") ?? "")
    .split(/;\s*/)
    .filter((cookie) => cookie && !cookie.startsWith(`${name}=`));
  if (value !== undefined) {
    cookies.push(`${name}=${value.replace(/[^ -~]|;/gu, encodeURIComponent)}`);
  }
  setHeader(request, "cookie", cookies.join("; ") || undefined);
}
