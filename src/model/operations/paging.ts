import type {
  SdkHttpOperation,
  SdkPagingServiceMetadata,
  SdkType,
} from "@azure-tools/typespec-client-generator-core";
import { getMinValue, type ModelProperty } from "@typespec/compiler";
import type { NextSource, Paging } from "../ir/operations.js";
import type { Type } from "../ir/types.js";
import type { Services } from "../services.js";
import { docsOf, warnUnsupported } from "../spec.js";
import { withoutNull } from "../types/graph.js";
import { allProperties } from "./body.js";
import { formatsOf } from "./formats.js";
import { bind, type ParameterScope } from "./parameters.js";
import { stepsInto } from "./paths.js";
import { valueBody } from "./replies.js";
import type { Input, Method, PagerInput, Segments } from "./signature.js";

type Metadata = SdkPagingServiceMetadata<SdkHttpOperation>;

/** How a list moves on, as far as that can be told before there is a signature. */
export interface PagingPlan {
  readonly metadata: Metadata;
  readonly pageSource: SdkType;
  readonly kind: Paging["kind"];
  readonly inputs: readonly PagerInput[];
}

export function planPaging(services: Services, method: Method): PagingPlan | undefined {
  if (method.kind !== "paging" && method.kind !== "lropaging") return undefined;
  const metadata = method.pagingMetadata;
  const firstPage = method.operation.responses.find((response) => response.type)?.type;
  const pageSource =
    (method.kind === "lropaging" && method.lroMetadata.finalResponse?.result) || firstPage;
  if (!pageSource || !metadata.pageItemsSegments?.length) return undefined;

  const paging = metadata.__raw;
  const size = metadata.pageSizeParameterSegments;
  const plan = (kind: Paging["kind"], ...inputs: PagerInput[]): PagingPlan => ({
    metadata,
    pageSource,
    kind,
    inputs: size?.length ? [...inputs, { variable: "pageSize", segments: size }] : inputs,
  });

  if (metadata.nextLinkSegments?.length) return plan("nextLink");
  // Only a link leads on from the result of a long-running operation without starting it again.
  const canRepeat = method.kind === "paging";
  const token = metadata.continuationTokenParameterSegments;
  if (canRepeat && token?.length && metadata.continuationTokenResponseSegments?.length) {
    return plan("continuationToken", { variable: "token", segments: token });
  }
  const position = paging?.input.offset ?? paging?.input.pageIndex;
  const segments = position && findSegments(method.parameters, position.path);
  if (canRepeat && segments)
    return plan(paging?.input.offset ? "offset" : "index", { variable: "position", segments });

  if (
    position ||
    paging?.output.nextLink ||
    paging?.output.continuationToken ||
    paging?.input.continuationToken
  ) {
    warnUnsupported(
      services.spec,
      method.__raw,
      `The way in which "${method.name}" asks for its next page cannot be followed`,
      "It returns one page as it is. Mark a @nextLink, or a @continuationToken in both the request and the response.",
    );
    return undefined;
  }
  return plan("singlePage");
}

/** Finds the inputs that were made from a path of the spec's properties. */
function findSegments(
  inputs: readonly Input[],
  [head, ...rest]: readonly ModelProperty[],
): Segments | undefined {
  const input = inputs.find((each) => each.__raw?.name === head?.name);
  if (!input || rest.length === 0) return input && [input];
  const inner =
    input.type.kind === "model" ? findSegments(allProperties(input.type), rest) : undefined;
  return inner && [input, ...inner];
}

export function pagingOf(scope: ParameterScope, method: Method, plan: PagingPlan): Paging {
  const { services, signature } = scope;
  const { metadata, pageSource, kind } = plan;
  const pageType = services.types.typeOf(pageSource);
  const mediaTypes =
    method.operation.responses.find((response) => response.type)?.contentTypes ?? [];
  const isXml = formatsOf(pageType, mediaTypes).at(-1)?.[0] === "xml";
  const items = stepsInto(services, pageType, metadata.pageItemsSegments ?? []);
  const common = {
    item: itemOf(items.type),
    page: valueBody(services, pageSource, isXml ? "xml" : "json"),
    items: items.steps.map((step) => String(step.key)),
    variables: plan.inputs.map((input) => input.variable),
  };
  const nextAt = (segments: NonNullable<Metadata["nextLinkSegments"]>): NextSource => {
    const last = segments.at(-1);
    if (last?.kind === "responseheader") return { in: "header", name: last.serializedName };
    const properties = segments.filter((segment) => segment.kind === "property");
    return {
      in: "body",
      path: stepsInto(services, pageType, properties).steps.map((step) => String(step.key)),
    };
  };

  if (kind === "singlePage") return { ...common, kind };
  if (kind === "nextLink") {
    const next = nextAt(metadata.nextLinkSegments ?? []);
    return {
      ...common,
      kind,
      next,
      verb: metadata.nextLinkVerb ?? "GET",
      reinjected: reinjected(scope, method, metadata),
    };
  }
  const segments = plan.inputs[0]?.segments ?? [];
  const start = signature.resolveUnpaged(segments).value;
  if (kind === "continuationToken") {
    return {
      ...common,
      kind,
      start,
      next: nextAt(metadata.continuationTokenResponseSegments ?? []),
    };
  }
  return {
    ...common,
    kind,
    start,
    first: firstPosition(services, segments.at(-1)) ?? (kind === "offset" ? 0 : undefined),
  };
}

function itemOf(list: Type): Type {
  const type = withoutNull(list);
  return type.kind === "array" ? type.item : { kind: "unknown" };
}

function firstPosition({ spec }: Services, input: Input | undefined): number | undefined {
  const given = input && docsOf(spec, input).defaultValue;
  if (typeof given === "number") return given;
  // A minimum of 0 may only mean "not negative", so it says nothing of where pages start.
  return input?.__raw && getMinValue(spec.program, input.__raw) === 1 ? 1 : undefined;
}

/** The query parameters that a next link may lack: those that the spec names, and the api version. */
function reinjected(scope: ParameterScope, method: Method, metadata: Metadata) {
  const names = new Set(
    metadata.nextLinkReInjectedParametersSegments?.map((segments) => segments.at(-1)?.name),
  );
  return method.operation.parameters.flatMap((parameter) => {
    const isWanted =
      parameter.isApiVersionParam || names.has(scope.segmentsOf(parameter)?.at(-1)?.name);
    return (parameter.kind === "query" && isWanted && bind(scope, parameter)) || [];
  });
}
