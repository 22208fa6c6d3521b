import type { PlainResult } from "../ir/operations.js";
import type { Reply, ReplyBody } from "../ir/replies.js";
import type { Type } from "../ir/types.js";
import type { Services } from "../services.js";
import { typeKey } from "../types/compare.js";
import { isModel, leavesOf } from "../types/graph.js";
import { repliesOf } from "./replies.js";
import type { Method } from "./signature.js";

/** The result of an operation that is neither paged nor long-running. */
export function plainResult(
  services: Services,
  method: Method,
  takeTypeName: () => string,
): PlainResult {
  const replies = merge(isBoolean(method) ? booleanReplies(method) : allReplies(services, method));
  const bodies = replies.map((reply) => reply.body);
  const wrapped =
    services.spec.settings.wrapResults && bodies.some((body) => needsWrapping(services, body));
  const isNamed = wrapped || bodies.some((body) => body.format === "binary");
  return {
    kind: "plain",
    replies: replies.map((reply) =>
      canHoldHeaders(reply.body, wrapped) ? reply : { ...reply, headers: [] },
    ),
    wrapped,
    typeName: isNamed ? takeTypeName() : undefined,
    stream: bodies.some((body) => !["none", "constant", "json", "form"].includes(body.format)),
  };
}

function allReplies(services: Services, { operation }: Method): Reply[] {
  return operation.responses.flatMap((response) =>
    repliesOf(services, response, operation.__raw.operation),
  );
}

/** `@responseAsBool`, which TCGC shows as a boolean result that no response has. */
function isBoolean({ response, operation }: Method): boolean {
  return response.type?.kind === "boolean" && operation.verb === "head";
}

function booleanReplies({ operation }: Method): Reply[] {
  const statuses = operation.responses
    .map((response) => response.statusCodes)
    .filter((status) => status !== 404);
  return [
    { statuses: [404], mediaTypes: [], headers: [], body: { format: "constant", value: false } },
    { statuses, mediaTypes: [], headers: [], body: { format: "constant", value: true } },
  ];
}

/** Statuses that are read alike become one reply. */
function merge(replies: readonly Reply[]): Reply[] {
  const merged = new Map<unknown, Reply>();
  for (const reply of replies) {
    const key = keyOf(reply);
    const known = merged.get(key);
    merged.delete(key);
    merged.set(key, {
      ...reply,
      statuses: [...new Set([...(known?.statuses ?? []), ...reply.statuses])],
      mediaTypes: [...new Set([...(known?.mediaTypes ?? []), ...reply.mediaTypes])],
    });
  }
  return [...merged.values()];
}

function keyOf({ body, headers }: Reply): unknown {
  if (body.format === "events" || body.format === "multipart" || body.format === "constant")
    return body;
  const type = "conversion" in body ? typeKey(body.conversion.type) : "";
  return JSON.stringify([body.format, type, headers.map((header) => header.wireName)]);
}

function needsWrapping(services: Services, body: ReplyBody): boolean {
  if (body.format === "constant") return true;
  return (
    "conversion" in body && body.format !== "jsonLines" && !isBare(services, body.conversion.type)
  );
}

function isBare({ spec }: Services, type: Type): boolean {
  const leaves = leavesOf(type).filter((leaf) => leaf.kind !== "null");
  const [first] = leaves;
  const { bareResults } = spec.settings.flavor;
  if (leaves.length > 1 && bareResults !== "union") return false;
  if (first?.kind === "array") return bareResults === "array" && isModel(first.item);
  return leaves.every(
    (leaf) => isModel(leaf) || leaf.kind === "record" || leaf.kind === "external",
  );
}

/** Headers become properties, which a bare string, list, record or stream cannot take. */
function canHoldHeaders(body: ReplyBody, wrapped: boolean): boolean {
  if (body.format === "none" || body.format === "binary") return true;
  if (!("conversion" in body) || body.format === "jsonLines") return false;
  return wrapped || leavesOf(body.conversion.type).every(isModel);
}
