import { RestError, type PipelineResponse } from "./platform.js";
import type { Payload } from "./send.js";

/** The JSON in a response, or `undefined` if its body is empty. */
export function readJson(
  response: PipelineResponse,
  parse: (text: string) => unknown = JSON.parse,
): unknown {
  // Trimming also removes a byte-order mark.
  const text = response.bodyAsText?.trim();
  try {
    return text ? parse(text) : undefined;
  } catch (error) {
    throw responseError(response, `Bad response body: ${error}`, "PARSE_ERROR");
  }
}

/** A `RestError` about a response. */
export function responseError(
  response: PipelineResponse,
  message: string,
  code?: string,
): RestError {
  return new RestError(message, {
    code: code!,
    statusCode: response.status,
    request: response.request,
    response,
  });
}

/** A response's JSON, or its text if it is not JSON. */
export function peekBody(response: PipelineResponse): unknown {
  try {
    return readJson(response);
  } catch {
    return response.bodyAsText;
  }
}

/** A JSON request body. `null` is sent, and `undefined` is no body. */
export function jsonBody(
  value: unknown,
  type = "application/json",
): Payload | undefined {
  if (value === undefined) return undefined;
  return { content: checkedJson(value, JSON.stringify(value)), type };
}

/** JSON writes `NaN` and `Infinity` as `null`, which means something else. */
export function checkedJson(value: unknown, json: string): string {
  if (json.includes("null")) checkNumbers(value, "body");
  return json;
}

function checkNumbers(value: unknown, name: string): void {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new TypeError(`"${name}" is ${value}, which JSON cannot hold.`);
  }
  if (typeof value !== "object" || !value || "toJSON" in value) return;
  for (const [key, item] of Object.entries(value)) {
    checkNumbers(item, Array.isArray(value) ? name : key);
  }
}
