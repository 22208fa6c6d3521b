import type { ExampleEntry, ExampleValue } from "../../model/ir/examples.js";
import type { Call, ClientSetup, SetupArgument } from "../../model/ir/guide.js";
import type { PlainResult } from "../../model/ir/operations.js";
import { isEmpty } from "../../model/ir/replies.js";
import type { FlavorName } from "../../model/ir/sdk.js";
import { array, key, list, literal, member, object } from "../core/text.js";

// The code that the README and the samples have in common.

/** Gives the expression that reads an environment variable. */
export type ReadVariable = (name: string) => string;

export function importText(names: readonly string[], from: string): string {
  return `import { ${list(names)} } from ${literal(from)};`;
}

export function setupArguments(
  setup: ClientSetup,
  flavor: FlavorName,
  read: ReadVariable,
): string[] {
  return setup.arguments.map((argument) => argumentText(argument, flavor, read));
}

const oauth2Credentials: Readonly<Record<FlavorName, (token: string) => string>> = {
  unbranded: (token) => `{ getOAuth2Token: async () => ${token} }`,
  azure: (token) =>
    `{ getToken: async () => ({ token: ${token}, expiresOnTimestamp: Date.now() + 3_600_000 }) }`,
};

function argumentText(argument: SetupArgument, flavor: FlavorName, read: ReadVariable): string {
  switch (argument.kind) {
    case "value":
      return valueText(argument.value);
    case "variable":
      return read(argument.variable);
    case "key":
      return `{ key: ${read(argument.variable)} }`;
    case "bearer":
      return `{ getBearerToken: async () => ${read(argument.variable)} }`;
    case "oauth2":
      return oauth2Credentials[flavor](read(argument.variable));
    case "combination":
      return array(argument.members.map((each) => argumentText(each, flavor, read)));
    case "basic":
      return `{ username: ${read(argument.username)}, password: ${read(argument.password)} }`;
  }
}

export function methodPath({ groups, operation }: Pick<Call, "groups" | "operation">): string {
  return [...groups, operation.name].reduce((owner, name) => member(owner, name), "client");
}

export function callArguments({ example }: Call): string[] {
  const options = example.options.length > 0 ? [entriesText(example.options)] : [];
  return [...example.arguments.map(valueText), ...options];
}

/** Statements that make a call and print what comes of it. */
export function callText(
  call: Call,
  expression = `${methodPath(call)}(${list(callArguments(call))})`,
): string {
  const { result } = call.operation;
  switch (result.kind) {
    case "paged":
      return printEach(expression);
    case "polled": {
      const wait = "poller.pollUntilDone()";
      return `const poller = ${expression};\n${result.polling.result ? printResult(wait) : `await ${wait};`}`;
    }
    case "plain":
      return plainText(result, expression);
    default:
      return printResult(expression);
  }
}

function plainText({ replies }: PlainResult, expression: string): string {
  const always = (...formats: string[]) =>
    replies.every(({ body }) => formats.includes(body.format));
  if (replies.every(isEmpty)) return `await ${expression};`;
  if (always("events", "jsonLines")) return printEach(`await ${expression}`);
  if (always("binary"))
    return `const result = await ${expression};\nconsole.log(await result.blobBody);`;
  return printResult(expression);
}

function printResult(promise: string): string {
  return `const result = await ${promise};\nconsole.log(result);`;
}

function printEach(iterable: string): string {
  return `for await (const item of ${iterable}) {\nconsole.log(item);\n}`;
}

function entriesText(entries: readonly ExampleEntry[]): string {
  return object(entries.map(([name, value]) => `${key(name)}: ${valueText(value)}`));
}

function valueText(value: ExampleValue): string {
  switch (value.kind) {
    case "literal":
      return value.value === null ? "null" : literal(value.value);
    case "bigint":
      return `${value.value}n`;
    case "date":
      return `new Date(${literal(value.iso)})`;
    case "bytes":
      return value.encoding === "utf8"
        ? `new TextEncoder().encode(${literal(value.text)})`
        : `Buffer.from(${literal(value.text)}, "base64")`;
    case "array":
      return array(value.items.map(valueText));
    case "object":
      return entriesText(value.entries);
    case "file":
      return `new Blob([${literal(value.text)}])`;
    case "formData":
      return "new FormData()";
    case "unwritable":
      return "{} as never";
  }
}
