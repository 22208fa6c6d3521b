import type { LinkedRoute, Operation, Polling, RouteSource } from "../../model/ir/operations.js";
import type { Binding, Request } from "../../model/ir/requests.js";
import { call, ref } from "../core/context.js";
import { packageType, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { jsonHelpers, stringified } from "../core/json.js";
import { block, data, entry, literal, object } from "../core/text.js";
import { readText } from "../serializers/expressions.js";
import { contextText, errorsEntry } from "./request.js";
import { polledType } from "./signatures.js";
import { boundText } from "./values.js";

/** The call that makes an operation's poller. `request` is a function that gives the first request. */
export function pollerText(operation: Operation, polling: Polling, request: string): string {
  const routes = (["pollingRoute", "finalRoute"] as const).flatMap((name) => {
    const route = polling[name];
    return route ? [`${name}: ${routeFunction(operation.request, route)}`] : [];
  });
  const described = routes.length > 0 ? object([`...${polling.name}`, ...routes]) : polling.name;
  return call(helpers.startPoller, contextText(operation), "options", described, request);
}

function routeFunction(request: Request, { template, values }: LinkedRoute): string {
  const readsResponse = values.some(({ source }) => source.in.startsWith("response"));
  const entries = values.map(({ key, source }) => entry(key, sourceText(request, source)));
  return `(${readsResponse ? "response" : ""}) => ${call(helpers.expandUrl, literal(template), object(entries))}`;
}

function sourceText(request: Request, { in: place, name }: RouteSource): string {
  switch (place) {
    case "responseHeader":
      return `response.headers.get(${literal(name)})`;
    case "responseBody":
      return call(helpers.field, call(jsonHelpers().read, "response"), literal(name));
    case "requestBody": {
      const body = request.bodies.at(-1);
      if (!body || body.format === "multipart") return "undefined";
      return "fields" in body.content
        ? sentText(body.content.fields, name)
        : call(helpers.field, boundText(body.content), literal(name));
    }
    case "parameter": {
      const inUrl = request.urlValues.find(({ variable }) => variable === name);
      return inUrl ? boundText(inUrl) : sentText([...request.headers, ...request.cookies], name);
    }
  }
}

function sentText(bindings: readonly Binding[], name: string): string {
  const binding = bindings.find(({ wireName }) => wireName === name);
  return binding ? boundText(binding) : "undefined";
}

/** What a poller knows of its operation, kept apart so that `restorePoller` can find it. */
export function pollingConstant({ result, errors }: Operation, polling: Polling): string {
  const isPaged = result.kind === "paged";
  const final = polling.result;
  const type = isPaged
    ? ref(packageType(useFlavor().pipeline, "PipelineResponse"))
    : polledType(polling);
  const value = block([
    `id: ${literal(polling.id)}`,
    `route: ${literal(polling.route)}`,
    `finalStateVia: ${literal(polling.finalStateVia)}`,
    ...Object.entries(polling.custom).map(([name, custom]) => custom && `${name}: ${data(custom)}`),
    // There is nothing to fetch at the end where the status holds the result, or there is none.
    (!final || final.path.length > 0) && "noResult: true",
    errorsEntry(errors),
    `read: ${isPaged ? readPage(polling) : readResult(polling)}`,
  ]);
  return `${isPaged ? "" : "export "}const ${polling.name}: ${ref(helpers.LongRunning)}<${type}> = ${value};`;
}

function readResult({ result }: Polling): string {
  return result
    ? `(response) => ${readText(result.conversion, resultJson(result.path))}`
    : "() => undefined";
}

/** The pager reads the first page as it does any other, so it must be the whole body. */
function readPage({ result }: Polling): string {
  if (!result?.path.length) return "(response) => response";
  const text = stringified(resultJson(result.path));
  return `(response) => ({ ...response, bodyAsText: ${text} })`;
}

function resultJson(path: readonly string[]): string {
  const body = call(jsonHelpers().read, "response");
  return path.length > 0 ? call(helpers.field, body, ...path.map(literal)) : body;
}
