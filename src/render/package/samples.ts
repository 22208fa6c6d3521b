import type { ClientSetup, Sample } from "../../model/ir/guide.js";
import type { Sdk } from "../../model/ir/sdk.js";
import type { OutputFile } from "../../output/file.js";
import { docComment, lines, list, literal, object } from "../core/text.js";
import { callText, importText, setupArguments } from "./snippets.js";

export function sampleFiles(sdk: Sdk): OutputFile[] {
  const samples = sdk.guide.samples.map((sample): OutputFile => ({
    path: sample.path,
    role: "source",
    text: sampleText(sdk, sample),
  }));
  if (samples.length === 0 || !sdk.metadata) return samples;
  return [...samples, { path: "samples/tsconfig.json", role: "scaffold", text: tsconfig(sdk) }];
}

function sampleText({ flavor, package: { name } }: Sdk, sample: Sample): string {
  const { setup, example, operation } = sample;
  const { className } = setup.client;
  const required: string[] = [];
  const values = setupArguments(setup, flavor, (variable) => {
    required.push(variable);
    return variable;
  });
  const variables = new Set([...required, ...(setup.endpoint ? [setup.endpoint.variable] : [])]);
  const about = [example.title, example.description ?? operation.docs.text].filter(Boolean);
  return [
    importText([className], name),
    lines([
      variables.size > 0 && `const ${object([...variables])} = process.env;`,
      required.length > 0 &&
        `if (${required.map((each) => `!${each}`).join(" || ")}) {
          throw new Error(${literal(`Set ${list(required)} in the environment.`)});
        }`,
    ]),
    `const client = new ${className}(${list([...values, optionsText(setup)])});`,
    docComment({ text: about.join("\n\n") }) + callText(sample),
  ].join("\n\n");
}

/** Plain http is for a service on this machine, unless the spec itself asks for it. */
function optionsText({ endpoint, insecure }: ClientSetup): string | undefined {
  const allowed = insecure && "allowInsecureConnection: true";
  if (!endpoint) return allowed ? object([allowed]) : undefined;
  const { variable, isArgument } = endpoint;
  const ifLocal =
    !insecure &&
    String.raw`allowInsecureConnection: /^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/.test(${variable})`;
  if (isArgument) return object([allowed, ifLocal]);
  const given = object([`endpoint: ${variable}`, allowed, ifLocal]);
  return `${variable} ? ${given} : ${object([allowed])}`;
}

/** Lets editors and `tsc -p samples` find the package's sources before it is built. */
function tsconfig({ package: { name } }: Sdk): string {
  return `{
  "extends": "../tsconfig.json",
  "compilerOptions": {
    "noEmit": true,
    "rootDir": "..",
    "paths": {
      ${JSON.stringify(name)}: ["../src/index.ts"]
    }
  },
  "include": ["."]
}
`;
}
