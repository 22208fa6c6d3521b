import { peekBody, responseError } from "./json.js";
import type { PipelineResponse, RestError } from "./platform.js";
import { isObject, type WireObject } from "./values.js";

/** A `RestError` whose `details` are one of the service's error models. */
export type TypedRestError<Details> = RestError & { details: Details };

/** Reads one error model from a failed response. */
export interface ErrorReader {
  /** The model's name, and those of the models that it extends. */
  models: readonly string[];
  /** Gives `undefined`, or throws, if the body is not as declared. */
  read(response: PipelineResponse): unknown;
}

/** Readers by status (`404`), by range (`"400-499"`), and the `default`. */
export type ErrorReaders = Readonly<Record<string, ErrorReader | ErrorChoice>>;

/** Picks the reader where one status has several error models. */
export type ErrorChoice = (
  response: PipelineResponse,
) => ErrorReader | undefined;

interface Described {
  message?: unknown;
  code?: unknown;
  error?: Described | null;
}

const readersUsed = new WeakMap<object, ErrorReader>();

/** The error for a failed response, whatever its body holds. */
export function toRestError(
  response: PipelineResponse,
  errors: ErrorReaders = {},
  fallbackMessage = `Unexpected status ${response.status}`,
): RestError {
  const { status } = response;
  const range = Object.keys(errors).find(
    (key) => status >= +key.slice(0, 3) && status <= +key.slice(4),
  );
  const entry = errors[status] ?? errors[range ?? "default"];
  let reader: ErrorReader | undefined;
  let details: unknown;
  try {
    reader = typeof entry === "function" ? entry(response) : entry;
    details = reader?.read(response) ?? undefined;
  } catch {
    // The body is not as declared, and the status still has to get through.
  }
  const sources = [peekBody(response), details] as (Described | undefined)[];
  const find = (key: "message" | "code") =>
    sources
      .flatMap((source) => [source?.[key], source?.error?.[key]])
      .find((text): text is string => !!text && typeof text === "string");
  const error = responseError(
    response,
    find("message") ?? fallbackMessage,
    find("code"),
  );
  error.details = details;
  if (details !== undefined) readersUsed.set(error, reader!);
  return error;
}

/** Whether an error's `details` were read as `model`, or as a subtype of it. */
export function hasDetails(error: unknown, model: string): boolean {
  return readersUsed.get(error as object)?.models.includes(model) ?? false;
}

/** Passes on a JSON object, and throws at any other value. */
export function errorObject(json: unknown): WireObject {
  if (isObject(json)) return json;
  throw new TypeError("Not an object.");
}
