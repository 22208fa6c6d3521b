import { allOperations, type Client, type ClientParameter, type SubClient } from "../ir/clients.js";
import type { Value } from "../ir/requests.js";
import { camelCase, cased, pascalCase } from "../names/casing.js";
import { isDeviceName, reservedTypeNames } from "../names/reserved.js";
import { NameScope } from "../names/scope.js";
import type { Services } from "../services.js";
import { docsOf, type Spec } from "../spec.js";
import { credentialOf } from "./auth.js";
import { memberScope, rootGroup } from "./groups.js";
import { layoutOf } from "./layout.js";
import { clientInputs } from "./parameters.js";
import { withGroups, type ClientNode, type SdkClient } from "./tree.js";

export type ClientNames = Pick<
  Client,
  | "className"
  | "factoryName"
  | "contextName"
  | "optionsName"
  | "directory"
  | "classFile"
  | "contextFile"
>;

/** The folders and files that `src` may hold beside those of clients. */
const ownFolders = new Set(["api", "classic", "common", "custom", "models", "rest"]);
const ownFiles = new Set(["index", "logger", "restorepollerhelpers"]);

/** Clients are named before anything else, so that no model can take a client's name. */
export function nameClients(
  spec: Spec,
  nodes: readonly ClientNode[],
  names: NameScope,
): (node: ClientNode) => ClientNames {
  const titles = new Map(Object.entries(spec.settings.options["typespec-title-map"] ?? {}));
  const classOf = names.settle(nodes, ({ source }) => {
    const name = cased({ ...source, name: titles.get(source.name) ?? source.name }, pascalCase);
    return {
      name: reservedTypeNames.has(name) ? `${name}Client` : name,
      original: source.name,
      id: source.crossLanguageDefinitionId,
    };
  });
  const stemOf = (node: ClientNode) => classOf(node).replace(/(?<=.)Client(?=\d*$)/, "");
  const folders = new NameScope({
    ignoreCase: true,
    isReserved: (name) => ownFolders.has(name) || isDeviceName(name),
    suffix: "Client",
  });
  const folderOf = folders.settle(nodes, (node) => ({
    name: camelCase(stemOf(node)),
    original: classOf(node),
  }));

  const all = new Map<ClientNode, ClientNames>();
  const nameOf = (node: ClientNode): ClientNames => {
    const className = classOf(node);
    const classFile = camelCase(className);
    const named = all.get(node) ?? {
      className,
      factoryName: `create${stemOf(node)}`,
      contextName: names.take(`${stemOf(node)}Context`),
      optionsName: names.take(`${className}OptionalParams`),
      directory: nodes.length > 1 ? `src/${folderOf(node)}` : "src",
      classFile:
        ownFiles.has(classFile.toLowerCase()) || isDeviceName(classFile)
          ? `${classFile}Client`
          : classFile,
      contextFile: `${camelCase(stemOf(node))}Context`,
    };
    all.set(node, named);
    return named;
  };
  nodes.forEach(nameOf);
  return nameOf;
}

/** Builds a client after the sub-clients that it makes, and adds them all to `built`. */
export function buildClient(
  services: Services,
  node: ClientNode,
  nodes: readonly ClientNode[],
  nameOf: (node: ClientNode) => ClientNames,
  built: Map<ClientNode, Client>,
): Client {
  const { spec, types } = services;
  const names = nameOf(node);
  const inputs = clientInputs(services, node.source);
  const credential = credentialOf(spec, node.source);
  const members = memberScope(true);
  // With several clients each has its own `api` module, where the names of options may repeat.
  const typeNames = nodes.length > 1 ? new NameScope({ parent: types.names }) : types.names;
  const scope = { services, parameters: inputs.find, typeNames, factoryName: names.factoryName };
  const root = rootGroup(scope, layoutOf(spec, node.source), members);

  const required = (parameters: readonly ClientParameter[]) =>
    parameters.filter((each) => !each.optional);
  const parameters = [
    ...required(inputs.ofEndpoint),
    ...(credential ? [credential] : []),
    ...required(inputs.ofOperations),
  ];
  const subClients = nodes
    .filter((child) => child.parent === node)
    .flatMap((child): SubClient[] => {
      const client = buildClient(services, child, nodes, nameOf, built);
      const ownArguments = client.arguments.filter(
        (each) => !parameters.some(({ name }) => name === each.name),
      );
      return child.madeByParent
        ? [{ methodName: members.take(`get${client.className}`), client, ownArguments }]
        : [];
    });

  const client: Client = {
    ...names,
    docs: docsOf(spec, { doc: node.source.doc, summary: node.source.summary }),
    arguments: parameters,
    options: [...inputs.ofEndpoint, ...inputs.ofOperations].filter((each) => each.optional),
    endpoint: inputs.endpoint,
    arm: spec.settings.arm,
    omissible: undefined,
    requestIdHeader: requestIdHeaderOf(node.source),
    root,
    subClients,
  };
  const complete = { ...client, omissible: omissibleOf(client) };
  built.set(node, complete);
  return complete;
}

/** An ARM client can do without a subscription if some of its operations work above one. */
function omissibleOf(client: Client): ClientParameter | undefined {
  const last = client.arguments.at(-1);
  if (!client.arm || last?.kind !== "parameter" || last.name !== "subscriptionId") return undefined;
  const readsIt = (value: Value) => value.kind === "context" && value.path[0]?.key === last.name;
  const worksWithout = allOperations(client).some(
    ({ request }) =>
      !request.urlValues.some(({ value }) => readsIt(value)) &&
      !/^\/providers\/[^/]+\/operations\b/i.test(request.template),
  );
  return worksWithout ? last : undefined;
}

/** The header that a service uses in place of `x-ms-client-request-id`. */
function requestIdHeaderOf(client: SdkClient): string | undefined {
  return withGroups(client)
    .flatMap((group) => group.methods)
    .flatMap((method) => method.operation.parameters)
    .find(
      (each) => each.kind === "header" && each.serializedName.toLowerCase() === "client-request-id",
    )?.serializedName;
}
