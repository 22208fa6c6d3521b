import type { Children } from "@alloy-js/core";
import type { Group } from "../../model/ir/clients.js";
import type { Operation, Polling } from "../../model/ir/operations.js";
import { call, ref } from "../core/context.js";
import { packageType, useFlavor } from "../core/flavors.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { apiFile, clientExports, type Place } from "../core/layout.js";
import { declaration, Module } from "../core/Module.js";
import { data, lines, list, literal, object } from "../core/text.js";
import { readText } from "../serializers/expressions.js";
import { pagerText } from "./paging.js";
import { repliesText } from "./replies.js";
import { errorsEntry, requestText } from "./request.js";
import {
  operationDocs,
  optionsType,
  parametersText,
  polledType,
  returnType,
} from "./signatures.js";

interface OperationProps {
  readonly place: Place;
  readonly operation: Operation;
}

export function Operations({ place }: { place: Place }): Children {
  return (
    <Module path={apiFile(place, "operations")} locals={localsOf(place.group)}>
      {place.group.operations.map((operation) => (
        <OperationFunction place={place} operation={operation} />
      ))}
    </Module>
  );
}

function pollingOf({ result }: Operation): Polling | undefined {
  return "polling" in result ? result.polling : undefined;
}

function localsOf({ operations }: Group): string[] {
  return operations.flatMap((operation) => [
    operation.functionName,
    pollingOf(operation)?.name ?? "",
    ...operation.parameters.map((parameter) => parameter.name),
  ]);
}

function OperationFunction({ place, operation }: OperationProps): Children {
  const polling = pollingOf(operation);
  const parameters = list([
    `context: ${ref(clientExports(place.client).context)}`,
    ...parametersText(operation.parameters),
    `options: ${optionsType(place, operation)} = {}`,
  ]);
  const isAsync = operation.result.kind === "plain" || operation.result.kind === "raw";
  const code = declaration(
    `${operationDocs(operation)}export ${isAsync ? "async " : ""}function ${operation.functionName}(${parameters}): ${returnType(place, operation)} {\n${bodyOf(operation)}\n}`,
  );
  return polling ? pollingConstant(operation, polling) + code : code;
}

function bodyOf(operation: Operation): string {
  const { result } = operation;
  if (result.kind === "paged")
    return `return ${pagerText(operation, result.paging, result.polling)};`;
  if (result.kind === "polled") {
    return `return ${call(helpers.startPoller, "context", "options", result.polling.name, `() => (${requestText(operation)})`)};`;
  }
  const sent = `await ${call(helpers.send, "context", "options", requestText(operation))};`;
  const reading =
    result.kind === "raw"
      ? `return ${call(helpers.toRawResponse, "response")};`
      : repliesText(result);
  return reading ? lines([`const response = ${sent}`, reading]) : sent;
}

/** What a poller knows of its operation, kept apart so that `restorePoller` can find it. */
function pollingConstant({ result, errors }: Operation, polling: Polling): string {
  const isPaged = result.kind === "paged";
  const final = polling.result;
  const type = isPaged
    ? ref(packageType(useFlavor().pipeline, "PipelineResponse"))
    : polledType(polling);
  const value = object([
    `\nid: ${literal(polling.id)}`,
    `route: ${literal(polling.route)}`,
    `finalStateVia: ${literal(polling.finalStateVia)}`,
    ...Object.entries(polling.custom).map(([name, custom]) => `${name}: ${data(custom)}`),
    (!final || final.path.length > 0) && "noResult: true",
    errorsEntry(errors),
    `read: ${isPaged ? "(response) => response" : readResult(polling)}`,
  ]);
  return declaration(
    `${isPaged ? "" : "export "}const ${polling.name}: ${ref(helpers.LongRunning)}<${type}> = ${value};`,
  );
}

function readResult({ result }: Polling): string {
  if (!result) return "() => undefined";
  const body = call(jsonHelpers().read, "response");
  const json =
    result.path.length > 0 ? call(helpers.field, body, ...result.path.map(literal)) : body;
  return `(response) => ${readText(result.conversion, json)}`;
}
