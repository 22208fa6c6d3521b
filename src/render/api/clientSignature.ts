import type { Client, ClientParameter, Credential } from "../../model/ir/clients.js";
import type { Docs } from "../../model/ir/types.js";
import { ref } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { docComment, lines, list } from "../core/text.js";
import { typeText } from "../models/typeText.js";
import { credentialType } from "./credentials.js";
import { parameterTags } from "./signatures.js";

type Argument = ClientParameter | Credential;

/** A client's constructor, or the function that makes its context. */
export interface ClientSignature {
  readonly client: Client;
  readonly docs: Docs;
  /** Everything before the body, given the parameters. */
  readonly head: (parameters: string) => string;
  readonly optionsType: string;
  /** The last argument, if an overload leaves it out. */
  readonly omissible: Argument | undefined;
  /** It has each argument, and `options`, as a variable. */
  readonly body: string;
}

export function argumentsText(all: readonly Argument[]): string[] {
  return all.map((each) => `${each.name}: ${argumentType(each)}`);
}

function argumentType(argument: Argument): string {
  if (argument.kind === "parameter") return typeText(argument.type);
  return credentialType(argument) + (argument.optional ? " | undefined" : "");
}

export function clientFunctionText(signature: ClientSignature): string {
  const { client, docs, head, optionsType, omissible, body } = signature;
  const all = argumentsText(client.arguments);
  const parameters = client.arguments.filter((each) => each.kind === "parameter");
  const comment = docComment(docs, parameterTags(parameters));
  if (!omissible)
    return `${comment}${head(list([...all, `options: ${optionsType} = {}`]))} {\n${body}\n}`;

  const leading = all.slice(0, -1);
  const { last, sorting } = eitherOverload(omissible, optionsType);
  return lines([
    `/** A client without a \`${omissible.name}\`, for the operations that need none. */`,
    `${head(list([...leading, `options?: ${optionsType}`]))};`,
    `${comment}${head(list([...all, `options?: ${optionsType}`]))};`,
    `${head(list([...leading, last]))} {\n${sorting}\n${body}\n}`,
  ]);
}

/** The last parameters of the implementation of two overloads, and the code that tells them apart. */
function eitherOverload(omissible: Argument, options: string): { last: string; sorting: string } {
  const either = `${omissible.name}OrOptions`;
  if (omissible.kind === "credential") {
    const credential = credentialType(omissible);
    return {
      last: `${either}?: ${credential} | ${options}, lastOptions?: ${options}`,
      sorting: `const [credential, options] = ${ref(helpers.splitCredential)}<${credential}, ${options}>(${either}, lastOptions);`,
    };
  }
  return {
    last: `${either}?: string | ${options}, options: ${options} = {}`,
    sorting: lines([
      `const ${omissible.name} = typeof ${either} === "string" ? ${either} : "";`,
      `if (typeof ${either} === "object") options = ${either};`,
    ]),
  };
}
