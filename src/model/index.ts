import { createSdkContext, type SdkContext } from "@azure-tools/typespec-client-generator-core";
import { NoTarget, type Diagnostic, type EmitContext } from "@typespec/compiler";
import { $lib } from "../library.js";
import type { EmitterOptions } from "../options.js";
import { buildClients } from "./clients/client.js";
import { nameClients } from "./clients/names.js";
import { clientNodes } from "./clients/tree.js";
import { versionsByService } from "./clients/versions.js";
import { guideOf } from "./examples/guide.js";
import type { Sdk } from "./ir/sdk.js";
import { kebabCase } from "./names/casing.js";
import { hideUnusualLists } from "./operations/lists.js";
import { placeModels } from "./placement.js";
import { readSpec } from "./reading.js";
import { createServices, packageScope } from "./services.js";
import { resolveSettings } from "./settings.js";
import type { Spec } from "./spec.js";

/** What TCGC warns of on behalf of emitters that cannot handle it. This one can. */
const handledWarnings = /\/(union-enums-.*|union-circular|union-null|multiple-response-types)$/;
/** TCGC reads example files whether or not anybody asks for samples. */
const ofExampleFiles = /\/(example-loading|duplicate-example-file)$/;

export function analyzeSpec(context: EmitContext<EmitterOptions>): Promise<SdkContext> {
  const { program, options } = context;
  hideUnusualLists(program);
  const forwarded = {
    "api-version": versionsByService(program, options["api-version"]),
    "examples-dir": options["examples-dir"],
    namespace: options.namespace,
  };
  return readSpec(program, () =>
    createSdkContext({ ...context, options: forwarded }, $lib.name, {
      // A union of enums stays one, so that each enum keeps its name.
      flattenUnionAsEnum: false,
      additionalDecorators: [
        String.raw`Azure\.ClientGenerator\.Core\.@deserializeEmptyStringAsNull`,
      ],
    }),
  );
}

/** Decides everything about the SDK. There is none if the spec has no service. */
export function buildSdk(
  tcgc: SdkContext,
  options: EmitterOptions,
): [Sdk | undefined, Diagnostic[]] {
  const diagnostics = tcgc.diagnostics.filter((each) => isRelevant(each, options));
  const spec: Spec = {
    program: tcgc.program,
    tcgc,
    settings: resolveSettings(options, tcgc),
    diagnostics,
  };
  const nodes = clientNodes(tcgc.sdkPackage.clients);
  const names = packageScope();
  const nameOf = nameClients(spec, nodes, names);
  const [first] = nodes;
  if (!first)
    return [
      undefined,
      [...diagnostics, $lib.createDiagnostic({ code: "no-service", target: NoTarget })],
    ];

  const services = createServices(spec, names);
  const clients = buildClients(services, nodes, nameOf);

  const { flavor, bigints } = spec.settings;
  const details = options["package-details"];
  const { className } = nameOf(first);
  const placed = placeModels(services, clients);
  const sdk: Sdk = {
    flavor: flavor.name,
    package: {
      name: details?.name ?? kebabCase(className),
      version: details?.version ?? flavor.version,
      description: details?.description ?? `A TypeScript SDK with ${className}.`,
    },
    exactJson: bigints,
    metadata: options["generate-metadata"] ?? true,
    ...placed,
    guide: guideOf(spec, placed.clients),
  };
  return [sdk, diagnostics];
}

function isRelevant({ code, message, severity }: Diagnostic, options: EmitterOptions): boolean {
  if (ofExampleFiles.test(code)) return options["generate-sample"] === true;
  // Examples meet their types in `examples/fitting.ts`, which has its own warning.
  if (code.endsWith("/example-value-no-mapping")) return false;
  const isStringTemplate = code.endsWith("/unsupported-kind") && message.includes("StringTemplate");
  return severity === "error" || !(handledWarnings.test(code) || isStringTemplate);
}
