import type { Operation, Polling } from "../../model/ir/operations.js";
import { isEmpty } from "../../model/ir/replies.js";
import type { Parameter } from "../../model/ir/requests.js";
import { ref } from "../core/context.js";
import { lro, packageType, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { operationType, type Place } from "../core/layout.js";
import { docComment } from "../core/text.js";
import { typeText, union } from "../models/typeText.js";
import { resultAlternatives } from "./resultTypes.js";

export function parametersText(parameters: readonly Parameter[]): string[] {
  return parameters.map(({ name, type }) => `${name}: ${typeText(type)}`);
}

export function optionsType(place: Place, operation: Operation): string {
  return ref(operationType(place, operation.options.name));
}

export function parameterTags(parameters: readonly Pick<Parameter, "name" | "docs">[]): string[] {
  return parameters.flatMap(({ name, docs }) => (docs.text ? `@param ${name} - ${docs.text}` : []));
}

export function operationDocs({ docs, parameters }: Operation): string {
  return docComment(docs, parameterTags(parameters));
}

export function returnType(place: Place, { result }: Operation): string {
  switch (result.kind) {
    case "raw":
      return `Promise<${ref(packageType(useFlavor().client, "PathUncheckedResponse"))}>`;
    case "paged":
      return `${ref(helpers.PagedAsyncIterableIterator)}<${typeText(result.paging.item)}>`;
    case "polled":
      return `${ref(lro.PollerLike)}<${pollerArguments(result.polling)}>`;
    case "plain": {
      const types = result.typeName
        ? [ref(operationType(place, result.typeName))]
        : resultAlternatives(result);
      if (types.length === 0) return "Promise<void>";
      return `Promise<${union(result.replies.some(isEmpty) ? [...types, "undefined"] : types)}>`;
    }
  }
}

export function polledType({ result }: Polling): string {
  return result ? typeText(result.conversion.type) : "void";
}

export function pollerArguments(polling: Polling): string {
  return `${ref(lro.OperationState)}<${polledType(polling)}>, ${polledType(polling)}`;
}
