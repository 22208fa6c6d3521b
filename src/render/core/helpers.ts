import { useSdk } from "./context.js";
import type { Export } from "./imports.js";

export const helpersDirectory = "src/static-helpers";

/** Names that start with a capital are types, as they are throughout `src/runtime`. */
function from<const Name extends string>(
  file: string,
  names: readonly Name[],
): Record<Name, Export> {
  const module = `${helpersDirectory}/${file}.ts`;
  const entries = names.map((name) => [name, { name, module, isType: /^[A-Z]/.test(name) }]);
  return Object.fromEntries(entries) as Record<Name, Export>;
}

/** What generated code uses of `src/runtime`. */
export const helpers = {
  ...from("armScope", ["expandScopedUrl"]),
  ...from("auth", ["addCredential", "withoutKeys"]),
  ...from("combinedAuth", ["addCombinedKeys"]),
  ...from("operationAuth", ["withAuth"]),
  ...from("optionalCredential", ["splitCredential"]),
  ...from("userAgent", ["withUserAgent"]),
  ...from("bigintJson", ["exactJsonBody", "parseExactJson", "readExactJson", "stringifyExactJson"]),
  ...from("binary", ["binaryBody", "fileBody", "readBinary", "readBytes"]),
  ...from("bytes", ["readBase64", "writeBase64", "writeBase64Url"]),
  ...from("clientlets", ["Clientlet", "withClientlets"]),
  ...from("cloud", ["armEndpoint", "AzureClouds", "AzureSupportedClouds"]),
  ...from("context", ["ClientContext"]),
  ...from("dates", [
    "readDate",
    "readUnixTime",
    "writeDateTime",
    "writeHttpDate",
    "writePlainDate",
    "writeUnixTime",
  ]),
  ...from("errorBodies", ["errorArray", "errorBytes"]),
  ...from("errors", ["ErrorChoice", "errorObject", "ErrorReader", "hasDetails", "TypedRestError"]),
  ...from("events", ["readEvents"]),
  ...from("file", ["FileContents"]),
  ...from("form", ["formBody", "readForm"]),
  ...from("formData", ["formDataBody", "mixedPart"]),
  ...from("headers", [
    "cookieHeader",
    "headerRecord",
    "prefixedHeaders",
    "readHeaderRecord",
    "readPrefixedHeaders",
  ]),
  ...from("json", ["jsonBody", "peekBody", "readJson"]),
  ...from("jsonLines", ["jsonLinesBody", "readJsonLines"]),
  ...from("mergePatch", ["MergePatch"]),
  ...from("multipart", ["filePart", "jsonPart", "multipartBody", "textPart"]),
  ...from("multipartReader", ["partFile"]),
  ...from("partPicker", ["pickParts"]),
  ...from("operations", ["bindOperations"]),
  ...from("pageByLink", ["pageByLink"]),
  ...from("pageByPosition", ["pageByPosition"]),
  ...from("pageByToken", ["pageByToken"]),
  ...from("paging", ["ContinuablePage", "PagedAsyncIterableIterator", "PageSettings"]),
  ...from("plainText", ["parseJsonOrText", "readScalar"]),
  ...from("polling", ["LongRunning", "RestorePollerOptions", "resumePoller", "startPoller"]),
  ...from("rawResponse", ["toRawResponse"]),
  ...from("scalars", [
    "emptyAsNull",
    "joinList",
    "readBigInt",
    "readBoolean",
    "readNumber",
    "splitHeader",
    "splitList",
    "writeText",
    "writeWhole",
  ]),
  ...from("send", ["send"]),
  ...from("simplePoller", ["SimplePollerLike", "toSimplePoller"]),
  ...from("statuses", ["statusRange"]),
  ...from("text", ["bufferText", "hasBody", "hasMediaType", "textBody"]),
  ...from("unions", ["closestShape", "kindOf", "Shape"]),
  ...from("uriTemplate", ["expandEndpoint", "expandPath", "expandUrl", "required"]),
  ...from("values", [
    "field",
    "otherEntries",
    "own",
    "readArray",
    "readObject",
    "readRecord",
    "readTuple",
    "unlessEmpty",
    "WireObject",
    "withoutUndefined",
    "withValue",
    "writeArray",
    "writeRecord",
    "writeTuple",
  ]),
  ...from("xmlReader", ["parseXml", "readXml"]),
  ...from("xmlSchema", ["XmlModel"]),
  ...from("xmlWriter", ["writeXml", "xmlBody"]),
};

/** The JSON helpers that this SDK uses. `parse` and `stringify` are set where `JSON`'s will not do. */
export function jsonHelpers(): { read: Export; body: Export; parse?: Export; stringify?: Export } {
  if (!useSdk().exactJson) return { read: helpers.readJson, body: helpers.jsonBody };
  return {
    read: helpers.readExactJson,
    body: helpers.exactJsonBody,
    parse: helpers.parseExactJson,
    stringify: helpers.stringifyExactJson,
  };
}
