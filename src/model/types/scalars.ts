import {
  isSdkFixedPointKind,
  isSdkFloatKind,
  isSdkIntKind,
  type SdkBuiltInType,
  type SdkDateTimeType,
  type SdkDurationType,
} from "@azure-tools/typespec-client-generator-core";
import type { Type } from "../ir/types.js";
import type { Settings } from "../settings.js";

export function scalarType(
  source: SdkBuiltInType | SdkDateTimeType | SdkDurationType,
  settings: Settings,
): Type {
  switch (source.kind) {
    case "utcDateTime": {
      const encoding = source.encode;
      return encoding === "rfc3339" || encoding === "rfc7231" || encoding === "unixTimestamp"
        ? { kind: "date", encoding }
        : scalarType(source.wireType, settings);
    }
    case "offsetDateTime":
    case "duration":
      if (isSdkIntKind(source.wireType.kind) && source.wireType.kind !== "numeric")
        return { kind: "number", wire: "whole" };
      return scalarType(source.wireType, { ...settings, bigints: false });
    case "plainDate":
      return { kind: "date", encoding: "plainDate" };
    case "bytes":
      return { kind: "bytes", encoding: source.encode === "base64url" ? "base64url" : "base64" };
    case "boolean":
      return isEncodedAsText(source) ? { kind: "boolean", wire: "text" } : { kind: "boolean" };
    case "unknown":
      if (source.__raw?.kind === "StringTemplate") return { kind: "string" };
      if (source.__raw?.kind === "Intrinsic" && source.__raw.name === "null")
        return { kind: "null" };
      if (source.__raw?.kind === "Intrinsic" && source.__raw.name === "never")
        return { kind: "never" };
      return settings.options["treat-unknown-as-record"]
        ? { kind: "record", value: { kind: "unknown" } }
        : { kind: "unknown" };
    default:
      return isNumeric(source.kind) ? numericType(source, settings) : { kind: "string" };
  }
}

function isNumeric(kind: string): boolean {
  return isSdkIntKind(kind) || isSdkFloatKind(kind) || isSdkFixedPointKind(kind);
}

function isEncodedAsText(source: SdkBuiltInType): boolean {
  return source.encode === "string" || source.wireType?.kind === "string";
}

function numericType(source: SdkBuiltInType, { bigints }: Settings): Type {
  const kind = bigints && /^u?int64$/.test(source.kind) ? "bigint" : "number";
  if (isEncodedAsText(source)) return { kind, wire: "text" };
  const isSmall = /^(u?int(8|16|32)|safeint)$/.test(source.kind);
  return bigints && kind === "number" && !isSmall ? { kind, wire: "wide" } : { kind };
}

export const delimiters: Readonly<Record<string, string>> = {
  commaDelimited: ",",
  spaceDelimited: " ",
  pipeDelimited: "|",
  newlineDelimited: "\n",
  ssv: " ",
  tsv: "\t",
  pipes: "|",
};

export function delimited(type: Type, delimiter: string | undefined): Type {
  if (delimiter === undefined) return type;
  if (type.kind === "nullable") return { ...type, type: delimited(type.type, delimiter) };
  return type.kind === "array" ? { ...type, delimiter } : type;
}
