import type { NextSource, Operation, Paging, Polling } from "../../model/ir/operations.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { entry, lines, list, literal, member, object } from "../core/text.js";
import { operand } from "../serializers/expressions.js";
import { valueBodyText } from "./replies.js";
import { requestText } from "./request.js";
import { boundText, valueText } from "./values.js";

/** The call that makes an operation's pager. */
export function pagerText(
  operation: Operation,
  paging: Paging,
  polling: Polling | undefined,
): string {
  const request = `(${list(paging.variables)}) => (${requestText(operation)})`;
  const common = [`\nrequest: ${request}`, `read: ${readPage(paging)}`];
  const pager = (maker: typeof helpers.pageByLink, ...entries: (string | false | undefined)[]) =>
    call(maker, "context", "options", object([...common, ...entries]));
  const first =
    polling &&
    `first: (request) => ${call(helpers.startPoller, "context", "options", polling.name, "request")}`;

  switch (paging.kind) {
    case "singlePage":
      return pager(helpers.pageByLink, first);
    case "nextLink": {
      const query = paging.reinjected.map((binding) => entry(binding.wireName, boundText(binding)));
      return pager(
        helpers.pageByLink,
        paging.verb !== "GET" && `method: ${literal(paging.verb)}`,
        query.length > 0 && `query: ${object(query)}`,
        first,
      );
    }
    case "continuationToken":
      return pager(helpers.pageByToken, `start: ${operand(valueText(paging.start))}?.toString()`);
    default: {
      const start = call(helpers.readNumber, valueText(paging.start));
      return pager(
        helpers.pageByPosition,
        `kind: ${literal(paging.kind)}`,
        `start: ${paging.first === undefined ? start : `${start} ?? ${paging.first}`}`,
      );
    }
  }
}

function readPage(paging: Paging): string {
  const page = object([
    `items: ${inPage(paging.items)}`,
    "next" in paging && `next: ${nextText(paging.next)}`,
  ]);
  return lines([
    "(response) => {",
    `const page = ${valueBodyText(paging.page, "response")};`,
    `return ${page};`,
    "}",
  ]);
}

/** A page may lack what the spec requires, or be empty altogether. */
function inPage(path: readonly string[]): string {
  return path.reduce((text, name) => member(text, name, true), "page");
}

function nextText(next: NextSource): string {
  return next.in === "header"
    ? `response.headers.get(${literal(next.name.toLowerCase())})`
    : inPage(next.path);
}
