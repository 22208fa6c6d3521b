// The one place where the helpers meet the HTTP runtime.
export {
  createDefaultHttpClient,
  createHttpHeaders,
  createPipelineRequest,
  isRestError,
  RestError,
  type Client,
  type ClientOptions,
  type HttpClient,
  type HttpMethods,
  type HttpResponse,
  type OperationOptions,
  type Pipeline,
  type PipelinePolicy,
  type PipelineRequest,
  type PipelineResponse,
  type RequestBodyType,
} from "@typespec/ts-http-runtime";
