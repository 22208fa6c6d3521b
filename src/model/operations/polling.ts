import type {
  SdkLroServiceMetadata,
  SdkOperationLink,
} from "@azure-tools/typespec-client-generator-core";
import { getHeaderFieldName } from "@typespec/http";
import type { Polling, PollingCustoms } from "../ir/operations.js";
import type { Services } from "../services.js";
import { wireNameOf } from "../types/models.js";
import type { Method } from "./signature.js";

const standardHeaders = new Set(["operation-location", "azure-asyncoperation", "location"]);
const standardStatuses = {
  succeeded: ["succeeded"],
  failed: ["failed"],
  canceled: ["canceled", "cancelled"],
};

export function pollingOf(services: Services, method: Method, name: string): Polling | undefined {
  if (method.kind !== "lro" && method.kind !== "lropaging") return undefined;
  const metadata = method.lroMetadata;
  const { verb, path } = method.operation;
  const final = metadata.finalResponse;
  const route = `${verb.toUpperCase()} ${path}`;
  return {
    name,
    id: method.crossLanguageDefinitionId,
    route,
    finalStateVia: metadata.finalStateVia,
    custom: customsOf(services, metadata),
    result: final && {
      conversion: services.conversions.reader(services.types.typeOf(final.result)),
      path: final.resultSegments?.map(wireNameOf) ?? [],
    },
  };
}

function customsOf(
  services: Services,
  { statusMonitorStep, finalStep, pollingInfo }: SdkLroServiceMetadata,
): PollingCustoms {
  const customs: PollingCustoms = {};
  const polling = locate(
    services,
    statusMonitorStep?.target.kind === "link"
      ? statusMonitorStep.target
      : statusMonitorStep?.target.link,
  );
  if (polling?.header) customs.pollingHeader = polling.header;
  if (polling?.property) customs.pollingProperty = polling.property;

  const finalLink = finalStep?.kind === "finalOperationLink" ? finalStep.target : undefined;
  const final = locate(
    services,
    finalStep?.kind === "finalOperationReference" ? finalStep.target.link : finalLink,
  );
  if (final?.header) customs.finalHeader = final.header;
  if (final?.property) customs.finalProperty = final.property;

  const termination = pollingInfo.terminationStatus;
  if (termination.kind === "model-property") {
    const { succeededState: succeeded, failedState: failed, canceledState: canceled } = termination;
    const status = { property: wireNameOf(termination.property), succeeded, failed, canceled };
    const isStandard = (["succeeded", "failed", "canceled"] as const).every((end) =>
      status[end].every((word) => standardStatuses[end].includes(word.toLowerCase())),
    );
    if (!isStandard || status.property !== "status") customs.status = status;
  }
  return customs;
}

/** Where a link is, unless that is where every poller looks anyway. */
function locate(
  { spec }: Services,
  link: SdkOperationLink | undefined,
): { header?: string; property?: string } | undefined {
  if (link?.location === "ResponseBody") return { property: wireNameOf(link.property) };
  const raw = link?.location === "ResponseHeader" ? link.property.__raw : undefined;
  const header = raw && getHeaderFieldName(spec.program, raw)?.toLowerCase();
  return header && !standardHeaders.has(header) ? { header } : undefined;
}
