import type { PlainResult } from "../../model/ir/operations.js";
import { isEmpty, isValueFormat, type Reply, type ReplyBody } from "../../model/ir/replies.js";
import { useSdk } from "../core/context.js";
import { literal } from "../core/text.js";
import { membersText, memberText, typeText, union } from "../models/typeText.js";

/** The types of an operation's results, other than `undefined`. */
export function resultAlternatives({ replies, wrapped }: PlainResult): string[] {
  const full = replies.filter((reply) => !isEmpty(reply));
  const isOnlyWrapped = ({ body, headers }: Reply) =>
    wrapped && isValueFormat(body.format) && headers.every((header) => header.inModel);
  const bodies = full.filter(isOnlyWrapped).flatMap(({ body }) => bodyAlternatives(body));
  const others = full
    .filter((reply) => !isOnlyWrapped(reply))
    .map((reply) => replyType(reply, wrapped));
  return bodies.length > 0 ? [`{ body: ${union(bodies)} }`, ...others] : others;
}

/** So that a variant that travels in two formats is named once. */
function bodyAlternatives(body: ReplyBody): string[] {
  const type = "conversion" in body ? body.conversion.type : undefined;
  return type?.kind === "union" && type.inline
    ? type.variants.map((each) => typeText(each))
    : [bodyType(body)];
}

function replyType({ body, headers }: Reply, wrapped: boolean): string {
  const members = headers.filter((each) => !each.inModel).map((each) => memberText(each, false));
  const own = bodyType(body);
  if (wrapped && isValueFormat(body.format)) return membersText([`body: ${own};`, ...members]);
  if (members.length === 0) return own;
  return body.format === "none" ? membersText(members) : `(${own}) & ${membersText(members)}`;
}

function bodyType(body: ReplyBody): string {
  switch (body.format) {
    case "none":
      return "";
    case "constant":
      return "boolean";
    case "binary":
      return `{
        /** The whole body, in a browser or in Node.js. */
        blobBody?: Promise<${useSdk().shadowsBlob ? "globalThis.Blob" : "Blob"}>;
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
