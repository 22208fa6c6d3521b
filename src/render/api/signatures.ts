import type { Operation, PlainResult, Polling } from "../../model/ir/operations.js";
import { isValueFormat, type Reply, type ReplyBody } from "../../model/ir/replies.js";
import type { Parameter } from "../../model/ir/requests.js";
import { ref } from "../core/context.js";
import { lro, packageType, useFlavor } from "../core/flavors.js";
import { helpers } from "../core/helpers.js";
import { operationType, type Place } from "../core/layout.js";
import { docComment, literal } from "../core/text.js";
import { memberText, membersText, typeText, union } from "../models/typeText.js";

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
      const mayBeEmpty = result.replies.some(isEmpty);
      return `Promise<${types.length > 0 ? union(mayBeEmpty ? [...types, "undefined"] : types) : "void"}>`;
    }
  }
}

export function polledType({ result }: Polling): string {
  return result ? typeText(result.conversion.type) : "void";
}

export function pollerArguments(polling: Polling): string {
  return `${ref(lro.OperationState)}<${polledType(polling)}>, ${polledType(polling)}`;
}

function isEmpty({ body, headers }: Reply): boolean {
  return body.format === "none" && headers.length === 0;
}

/** The types of an operation's results, other than `undefined`. */
export function resultAlternatives({ replies, wrapped }: PlainResult, blob = "Blob"): string[] {
  const full = replies.filter((reply) => !isEmpty(reply));
  const isOnlyWrapped = ({ body, headers }: Reply) =>
    wrapped && isValueFormat(body.format) && headers.every((header) => header.inModel);
  const bodies = full.filter(isOnlyWrapped).flatMap(({ body }) => bodyAlternatives(body, blob));
  const others = full
    .filter((reply) => !isOnlyWrapped(reply))
    .map((reply) => replyType(reply, wrapped, blob));
  return bodies.length > 0 ? [`{ body: ${union(bodies)} }`, ...others] : others;
}

/** So that a variant that travels in two formats is named once. */
function bodyAlternatives(body: ReplyBody, blob: string): string[] {
  const type = "conversion" in body ? body.conversion.type : undefined;
  return type?.kind === "union" && type.inline
    ? type.variants.map((each) => typeText(each))
    : [bodyType(body, blob)];
}

function replyType({ body, headers }: Reply, wrapped: boolean, blob: string): string {
  const members = headers.filter((each) => !each.inModel).map((each) => memberText(each, false));
  const own = bodyType(body, blob);
  if (wrapped && isValueFormat(body.format)) return membersText([`body: ${own};`, ...members]);
  if (members.length === 0) return own;
  return body.format === "none" ? membersText(members) : `(${own}) & ${membersText(members)}`;
}

function bodyType(body: ReplyBody, blob: string): string {
  switch (body.format) {
    case "none":
      return "";
    case "constant":
      return "boolean";
    case "binary":
      return `{
        /** The whole body, in a browser or in Node.js. */
        blobBody?: Promise<${blob}>;
        /** The body as it arrives, in Node.js. */
        readableStreamBody?: NodeJS.ReadableStream;
      }`;
    case "bytes":
      return "Uint8Array";
    case "jsonLines":
      return `AsyncIterable<${typeText(body.conversion.type)}>`;
    case "events": {
      const events = body.events.map(
        ({ name, conversion }) =>
          `{ event: ${literal(name)}; data: ${typeText(conversion.type)}; id?: string }`,
      );
      return `AsyncIterable<${union(events)}>`;
    }
    case "multipart":
      return typeText(body.type);
    default:
      return typeText(body.conversion.type);
  }
}
