import type { ClientContext } from "./context.js";
import { assertTrusted } from "./origins.js";
import { appendQuery, queryNames } from "./query.js";
import { percentEncode, toText } from "./uriTemplate.js";

/** A link as an absolute URL. One that is absolute already is left as it is. */
export function resolveLink(link: string, base: string): string {
  return /^https?:\/\//i.test(link) ? link : new URL(link, base).href;
}

/**
 * The URL to request for an absolute link that the service gave: checked
 * against `trustedOrigins`, and with the `query` parameters that it lacks.
 */
export function linkUrl(
  context: ClientContext,
  link: string,
  query: Record<string, unknown> = {},
): string {
  // `send` would take anything else for a route.
  if (!/^https?:\/\//i.test(link)) {
    throw new Error("The link to follow is not an http or https URL.");
  }
  assertTrusted(context, link);
  const url = withEndpointQuery(link, context.baseUrl);
  const present = queryNames(url);
  const pairs = Object.entries(query)
    .filter(([name, value]) => value != null && !present.includes(name))
    .map(([name, value]) => {
      const items = [value].flat().map((item) => percentEncode(toText(item)));
      return `${percentEncode(name)}=${items.join(",")}`;
    });
  return appendQuery(url, pairs.join("&"));
}

/** An endpoint's own query, such as a signature, goes whole or not at all. */
function withEndpointQuery(link: string, baseUrl: string): string {
  const endpoint = new URL(baseUrl);
  const applies =
    endpoint.origin === new URL(link).origin &&
    !queryNames(link).some((name) => endpoint.searchParams.has(name));
  return applies ? appendQuery(link, endpoint.search.slice(1)) : link;
}
