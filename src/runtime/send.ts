import type { ClientContext } from "./context.js";
import { toRestError, type ErrorReaders } from "./errors.js";
import {
  createDefaultHttpClient,
  createHttpHeaders,
  createPipelineRequest,
  type HttpClient,
  type HttpMethods,
  type OperationOptions,
  type PipelineResponse,
  type RequestBodyType,
} from "./platform.js";

/** A request body, ready for the wire. */
export interface Payload {
  content: RequestBodyType;
  /** The `content-type`, unless the request's headers have one. */
  type: string;
  /** The size in bytes of a streamed `content`, where it is known. */
  length?: number | undefined;
}

/** One HTTP request, and the replies that it may get. */
export interface Request {
  method: HttpMethods;
  /** A route below the client's endpoint, or an absolute URL. */
  url: string;
  /** A header that is `undefined` or `null` is left out. */
  headers?: Record<string, unknown>;
  body?: Payload | undefined;
  /** The statuses that mean success. Where there is no list, all do. */
  statuses?: readonly number[];
  errors?: ErrorReaders | undefined;
  /** Leaves the body of a successful response unread. */
  stream?: boolean;
}

let defaultHttpClient: HttpClient | undefined;

/** Sends a request, and throws a `RestError` if its status is unexpected. */
export async function send(
  context: ClientContext,
  options: OperationOptions,
  { method, url, headers, body, statuses, errors, stream }: Request,
): Promise<PipelineResponse> {
  throw new Error("unwritten");
}
