import type { Children } from "@alloy-js/core";
import type { ErrorGuard, ErrorReader, ValueBody } from "../../model/ir/replies.js";
import type { ModelFolder } from "../../model/ir/sdk.js";
import { headersText, valueBodyText } from "../api/replies.js";
import { call, ref } from "../core/context.js";
import { helpers, jsonHelpers } from "../core/helpers.js";
import { modelFiles, placed } from "../core/layout.js";
import { declaration, Module } from "../core/Module.js";
import { array, data, lines, literal, object } from "../core/text.js";
import { typeText } from "../models/typeText.js";

export function Errors({ folder }: { folder: ModelFolder }): Children {
  const { errorGuards, errorReaders } = folder;
  return (
    <Module
      path={modelFiles.errors(folder.directory)}
      locals={[...errorGuards, ...errorReaders].map((each) => each.name)}
    >
      {errorGuards.map((guard) => (
        <Guard guard={guard} />
      ))}
      {errorReaders.map((reader) => (
        <Reader reader={reader} />
      ))}
    </Module>
  );
}

function Guard({ guard }: { guard: ErrorGuard }): Children {
  const details = typeText(guard.details);
  const tests = guard.conditions.map(({ key, values }) => {
    const tag = call(helpers.field, "error", literal("details"), literal(key));
    return `(${values.map((value) => `${tag} === ${literal(value)}`).join(" || ")})`;
  });
  return declaration(`/** Whether the service answered with {@link ${details}}, which is then the error's \`details\`. */
export function ${guard.name}(error: unknown): error is ${ref(helpers.TypedRestError)}<${details}> {
  return ${[call(helpers.hasDetails, "error", literal(guard.tag)), ...tests].join(" && ")};
}`);
}

function Reader({ reader: { name, plan } }: { reader: ErrorReader }): Children {
  if (plan.kind === "choice") {
    const readers = array(plan.readers.map((each) => ref(placed("errors", each))));
    const index = call(
      helpers.closestShape,
      call(jsonHelpers().read, "response"),
      data(plan.shapes),
    );
    return declaration(
      `export const ${name}: ${ref(helpers.ErrorChoice)} = (response) => ${readers}[${index}];`,
    );
  }
  const body = plan.bodies.length > 0 && bodiesText(plan.bodies);
  const headers = plan.headers.length > 0 && headersText(plan.headers);
  const details = body && headers ? object([`...(${body})`, `...${headers}`]) : body || headers;
  const value = lines([
    `{\nmodels: ${array(plan.tags.map(literal))},`,
    details ? `read: (response) => (${details}),` : "read: () => ({}),",
    "}",
  ]);
  return declaration(`export const ${name}: ${ref(helpers.ErrorReader)} = ${value};`);
}

function bodiesText(bodies: readonly ValueBody[]): string {
  const texts = bodies.map((body, index) => {
    const { conversion } = body;
    const isObject = conversion.kind === "call" && conversion.converter.plan.kind !== "union";
    const text = valueBodyText(
      body,
      "response",
      isObject ? (json) => call(helpers.errorObject, json) : undefined,
    );
    if (index === bodies.length - 1) return text;
    const mediaTypes =
      body.format === "xml"
        ? ["application/xml", "text/xml", "application/problem+xml"]
        : ["text/plain"];
    return `${call(helpers.hasMediaType, "response", ...mediaTypes.map(literal))} ? ${text} :`;
  });
  return texts.join(" ");
}
