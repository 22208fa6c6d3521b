import { unescape } from "node:querystring";
import type {
  SdkHttpOperation,
  SdkPathParameter,
  SdkQueryParameter,
} from "@azure-tools/typespec-client-generator-core";
import { camelCase } from "../names/casing.js";
import { NameScope } from "../names/scope.js";
import { warnUnsupported, type Spec } from "../spec.js";
import type { HttpParameter } from "./parameters.js";

type UrlParameter = SdkPathParameter | SdkQueryParameter;

/** An operation's URI template, and the variable that each of its URL's parameters has there. */
export interface Route {
  readonly template: string;
  readonly variables: ReadonlyMap<HttpParameter, string>;
}

const expression = /\{([+#./;?&]?)([^{}]+)\}/g;
const queryStart = /\?|\{[?&]|$/;
const operators = { simple: "", label: ".", matrix: ";", path: "/", fragment: "#" };

/**
 * Of a path and a query parameter with one name, `@typespec/http` routes only one. This adds the
 * other, and gives the path's variable another name, as that is not sent.
 */
export function routeOf(spec: Spec, { uriTemplate, parameters }: SdkHttpOperation): Route {
  const inPath = parameters.filter((each) => each.kind === "path");
  const inQuery = parameters.filter((each) => each.kind === "query");
  const variables = new Map<HttpParameter, string>(
    [...inPath, ...inQuery].map((each) => [each, each.serializedName]),
  );
  let template = uriTemplate;
  for (const path of inPath) {
    const query = inQuery.find((each) => each.serializedName === path.serializedName);
    if (!query) continue;
    if (path.style === "matrix") {
      const dropped = isRouted(template, path) ? query : path;
      warnOfMatrix(spec, dropped);
      variables.delete(dropped);
      continue;
    }
    const variable = freeName(path, variables.values());
    variables.set(path, variable);
    template = withQuery(withPath(template, path, variable), query);
  }
  return { template: withEncodedLiterals(template), variables };
}

/** The caller's name for a parameter if that is free, as errors name the variable. */
function freeName({ name }: SdkPathParameter, taken: Iterable<string>): string {
  const names = new NameScope();
  for (const each of taken) names.take(each);
  const wished = camelCase(name);
  return names.take(names.has(wished) ? `${wished}InPath` : wished);
}

function withPath(template: string, parameter: SdkPathParameter, variable: string): string {
  if (isRouted(template, parameter)) return renamed(template, parameter, variable);
  const operator = operatorOf(parameter);
  const end = template.search(queryStart);
  const path = template.slice(0, end);
  const slash = operator === "/" || path.endsWith("/") ? "" : "/";
  return `${path}${slash}{${operator}${variable}${parameter.explode ? "*" : ""}}${template.slice(end)}`;
}

function operatorOf({ optional, allowReserved, style }: SdkPathParameter): string {
  if (optional) return "/";
  return allowReserved ? "+" : operators[style];
}

function withQuery(template: string, parameter: SdkQueryParameter): string {
  if (isRouted(template, parameter)) return template;
  const operator = template.includes("?") ? "&" : "?";
  return `${template}{${operator}${encodeURIComponent(parameter.serializedName)}${parameter.explode ? "*" : ""}}`;
}

function isRouted(template: string, parameter: UrlParameter): boolean {
  return [...template.matchAll(expression)].some(([, operator = "", list = ""]) =>
    list.split(",").some((variable) => standsFor(parameter, operator, variable)),
  );
}

function renamed(template: string, parameter: UrlParameter, name: string): string {
  return template.replace(expression, (_, operator: string, list: string) => {
    const variables = list
      .split(",")
      .map((each) => (standsFor(parameter, operator, each) ? each.replace(/[^*]+/, name) : each));
    return `{${operator}${variables.join()}}`;
  });
}

function standsFor(
  { kind, serializedName }: UrlParameter,
  operator: string,
  variable: string,
): boolean {
  const place = operator === "?" || operator === "&" ? "query" : "path";
  const name = variable.replace("*", "");
  return place === kind && (name === serializedName || unescape(name) === serializedName);
}

function warnOfMatrix(spec: Spec, { serializedName, __raw: raw }: UrlParameter): void {
  warnUnsupported(
    spec,
    raw,
    `The URL cannot have both a matrix and a query parameter named "${serializedName}"`,
    "This one is not sent. Rename one of them.",
  );
}

/** A `#` in a route is text like any other: as a fragment it would swallow the query. */
function withEncodedLiterals(template: string): string {
  return template.replace(/\{[^{}]+\}|%[\da-f]{2}|[^\w!$&-;=?@[\]~]/giu, (match) =>
    /^(\{.+\}|%..)$/s.test(match) ? match : encodeURIComponent(match),
  );
}
