import type { ClientContext } from "./context.js";
import { toRestError, type ErrorReaders } from "./errors.js";
import { peekBody } from "./json.js";
import {
  createDefaultHttpClient,
  createPipelineRequest,
  type HttpClient,
  type HttpMethods,
  type OperationOptions,
  type Pipeline,
  type PipelineRequest,
  type PipelineResponse,
  type RequestBodyType,
  type RestError,
} from "./platform.js";

/** A request body, ready for the wire. */
export interface Payload {
  content: RequestBodyType | Promise<Blob>;
  /** The `content-type`, unless the request's headers have one. */
  type: string;
  /** The size in bytes of a streamed `content`, where it is known. */
  length?: number | undefined;
  /** Takes over the sending, for a `content` that needs special care. */
  transmit?: Transmit;
}

export type Transmit = (
  pipeline: Pipeline,
  httpClient: HttpClient,
  request: PipelineRequest,
) => Promise<PipelineResponse>;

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

/** Only the Azure runtime declares, and reads, `tracingOptions`. */
type TracedOptions = OperationOptions & { tracingOptions?: unknown };

let defaultHttpClient: HttpClient | undefined;

/** Sends a request, and throws a `RestError` if its status is unexpected. */
export async function send(
  { baseUrl, clientOptions, pipeline }: ClientContext,
  options: OperationOptions,
  { method, url, headers, body, statuses, errors, stream }: Request,
): Promise<PipelineResponse> {
  const { headers: ownHeaders, ...settings } = options.requestOptions ?? {};
  const request = createPipelineRequest({
    method,
    url: requestUrl(baseUrl, url),
    enableBrowserStreams: true,
    streamResponseStatusCodes: new Set(stream ? (statuses ?? [Infinity]) : []),
  });
  // `settings` are the timeout and the progress callbacks.
  Object.assign(request, settings, {
    body: await body?.content,
    abortSignal: options.abortSignal,
    tracingOptions: (options as TracedOptions).tracingOptions,
    allowInsecureConnection:
      settings.allowInsecureConnection ?? clientOptions.allowInsecureConnection,
  });
  const ofBody = { "content-type": body?.type, "content-length": body?.length };
  for (const set of [ofBody, headers, ownHeaders]) {
    for (const [name, value] of Object.entries(set ?? {})) {
      if (/[\r\n]/.test(name + value)) {
        throw new Error(`Header "${name}" has a line break.`);
      }
      if (value != null) request.headers.set(name, `${value}`);
    }
  }

  const httpClient =
    clientOptions.httpClient ??
    (defaultHttpClient ??= createDefaultHttpClient());
  const report = (response?: PipelineResponse, error?: unknown) =>
    response &&
    options.onResponse?.(
      {
        ...response,
        rawHeaders: response.headers.toJSON(),
        parsedBody: peekBody(response) as RequestBodyType,
      },
      error,
    );

  let response: PipelineResponse;
  try {
    response = await (body?.transmit?.(pipeline, httpClient, request) ??
      pipeline.sendRequest(httpClient, request));
    if (statuses && !statuses.includes(response.status)) {
      throw toRestError(response, errors);
    }
  } catch (error) {
    report((error as RestError | undefined)?.response, error);
    throw error;
  }
  report(response);
  return response;
}

/** Appends a route to an endpoint, keeping the query of both. */
export function requestUrl(baseUrl: string, route: string): string {
  if (/^https?:\/\//i.test(route)) return route;
  const [base, baseQuery] = baseUrl.split(/\?(.*)/);
  const [path, routeQuery] = route.split(/\?(.*)/);
  const query = [baseQuery, routeQuery].filter(Boolean).join("&");
  return (
    (path ? base!.replace(/\/$/, "") + path.replace(/^\/*/, "/") : base) +
    (query && "?" + query)
  );
}
