import type {
  NextSource,
  Operation,
  Paging,
  Polling,
  Reinjection,
} from "../../model/ir/operations.js";
import { call } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { array, block, lines, list, literal, member, object } from "../core/text.js";
import { operand } from "../serializers/expressions.js";
import { pollerText } from "./polling.js";
import { valueBodyText } from "./replies.js";
import { contextText, requestText } from "./request.js";
import { boundText, valueText } from "./values.js";

/** The call that makes an operation's pager. */
export function pagerText(
  operation: Operation,
  paging: Paging,
  polling: Polling | undefined,
): string {
  const request = `(${list(requestParameters(paging))}) => (${requestText(operation)})`;
  const common = [`request: ${request}`, `read: ${readPage(paging)}`];
  const pager = (maker: typeof helpers.pageByLink, ...entries: (string | false | undefined)[]) =>
    call(maker, contextText(operation), "options", block([...common, ...entries]));
  const first = polling && `first: (request) => ${pollerText(operation, polling, "request")}`;

  switch (paging.kind) {
    case "singlePage":
      return pager(helpers.pageByLink, first);
    case "nextLink":
      return pager(
        helpers.pageByLink,
        paging.verb !== "GET" && `method: ${literal(paging.verb)}`,
        paging.reinjected.length > 0 && `reinjected: ${reinjectedText(paging)}`,
        paging.token && "hasTokens: true",
        first,
      );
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

function reinjectedText({ reinjected, reinjectedRecords }: Reinjection): string {
  const keys = reinjectedRecords.map((each) => `...Object.keys(${operand(boundText(each))} ?? {})`);
  return array([...reinjected.map(literal), ...keys]);
}

/** A pager of links passes the size first, whether or not the operation takes one. */
function requestParameters({ kind, variables }: Paging): readonly string[] {
  return kind === "nextLink" && variables[0] === "token" ? ["_pageSize", "token"] : variables;
}

function readPage(paging: Paging): string {
  const page = object([
    `items: ${inPage(paging.items)}`,
    "next" in paging && `next: ${nextText(paging.next)}`,
    paging.kind === "nextLink" && paging.token && `token: ${nextText(paging.token)}`,
  ]);
  return lines([
    "(response) => {",
    `const page = ${valueBodyText(paging.page)};`,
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
