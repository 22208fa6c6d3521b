import type { PipelineResponse, RestError } from "./platform.js";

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
export type ErrorReaders = Readonly<Record<string, ErrorReader>>;
