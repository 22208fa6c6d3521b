import { peekBody } from "./json.js";
import type { HttpResponse, PipelineResponse } from "./platform.js";

/** A response as a protocol method returns it, whatever its status. */
export function toRawResponse(response: PipelineResponse): HttpResponse {
  const type = response.headers.get("content-type") ?? "";
  const isJson = /^[^;]*[/+]json\s*(;|$)/i.test(type);
  return {
    request: response.request,
    status: String(response.status),
    headers: response.headers.toJSON(),
    body:
      response.readableStreamBody ??
      response.browserStreamBody ??
      (isJson ? peekBody(response) : response.bodyAsText || undefined),
  };
}
