import type { Operation } from "../../model/ir/operations.js";
import {
  operationDocs,
  optionsType,
  parametersText,
  polledType,
  pollerArguments,
  returnType,
} from "../api/signatures.js";
import { call, ref } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { operationFunction, type Place } from "../core/layout.js";
import { docComment, list } from "../core/text.js";

/** A method of the client or of a group. */
export interface MethodText {
  readonly name: string;
  readonly docs: string;
  /** With their types, and `options` last. */
  readonly parameters: string;
  readonly returns: string;
  /** What it makes of the api function's result, if it does not return that. */
  readonly adapt?: (result: string) => string;
}

export function methodsOf(place: Place, operation: Operation): MethodText[] {
  if (operation.internal) return [];
  const { name, result } = operation;
  const parameters = list([
    ...parametersText(operation.parameters),
    `options?: ${optionsType(place, operation)}`,
  ]);
  const method = {
    name,
    docs: operationDocs(operation),
    parameters,
    returns: returnType(place, operation),
  };
  if (result.kind !== "polled" || !result.legacyNames) return [method];

  const docs = docComment({ deprecated: `Use \`${name}\` instead.` });
  return [
    method,
    {
      name: result.legacyNames.begin,
      docs,
      parameters,
      returns: `Promise<${ref(helpers.SimplePollerLike)}<${pollerArguments(result.polling)}>>`,
      adapt: (poller) => call(helpers.toSimplePoller, poller),
    },
    {
      name: result.legacyNames.wait,
      docs,
      parameters,
      returns: `Promise<${polledType(result.polling)}>`,
      adapt: (poller) => `${poller}.pollUntilDone()`,
    },
  ];
}

export function argumentNames(operation: Operation): string[] {
  return [...operation.parameters.map((parameter) => parameter.name), "options"];
}

export function delegation(
  place: Place,
  operation: Operation,
  { adapt }: MethodText,
  context: string,
): string {
  const result = call(
    operationFunction(place, operation.functionName),
    context,
    ...argumentNames(operation),
  );
  return adapt ? adapt(result) : result;
}
