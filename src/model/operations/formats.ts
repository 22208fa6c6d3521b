import type { Type } from "../ir/types.js";
import { leavesOf, pushTo } from "../types/graph.js";

export type Format = "json" | "xml" | "form" | "text" | "binary";

export function isJson(mediaType: string): boolean {
  return /[/+]json\s*(;|$)/i.test(mediaType);
}

/** How a value of `type` is written under a media type. */
export function formatOf(type: Type, mediaType: string | undefined): Format {
  if (mediaType === undefined || isJson(mediaType)) return "json";
  const leaves = leavesOf(type).filter((leaf) => leaf.kind !== "null");
  if (leaves.every((leaf) => leaf.kind === "bytes")) return "binary";
  const isText = /^\s*text\/plain/i.test(mediaType);
  if (leaves.every(isScalar) || (isText && leaves.some(isScalar))) return "text";
  if (/[/+]xml\s*(;|$)/i.test(mediaType)) return "xml";
  return /x-www-form-urlencoded/i.test(mediaType) ? "form" : "json";
}

function isScalar({ kind }: Type): boolean {
  return ["string", "number", "bigint", "boolean", "literal", "enum", "date"].includes(kind);
}

/** The media types by format, with JSON last as it is the default. */
export function formatsOf(type: Type, mediaTypes: readonly string[]): [Format, string[]][] {
  const formats = new Map<Format, string[]>();
  for (const mediaType of mediaTypes) pushTo(formats, formatOf(type, mediaType), mediaType);
  if (formats.size === 0) return [["json", ["application/json"]]];
  return [...formats].sort(([a], [b]) => Number(a === "json") - Number(b === "json"));
}
