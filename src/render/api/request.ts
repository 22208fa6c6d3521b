import type { Operation } from "../../model/ir/operations.js";
import type { Status } from "../../model/ir/replies.js";
import type { HeaderBinding, Request } from "../../model/ir/requests.js";
import { call, ref } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { placed } from "../core/layout.js";
import { array, block, entry, literal, object } from "../core/text.js";
import { bodiesText } from "./body.js";
import { urlText } from "./url.js";
import { boundText } from "./values.js";

/** The object that the runtime's `send` takes. */
export function requestText({ request, statuses, errors, result }: Operation): string {
  const headers = [...request.headers.map(headerEntry), cookieEntry(request)];
  return block([
    `method: ${literal(request.method)}`,
    `url: ${urlText(request)}`,
    headers.some(Boolean) && `headers: ${object(headers)}`,
    request.bodies.length > 0 && `body: ${bodiesText(request)}`,
    statuses.length > 0 && `statuses: ${statusesText(statuses)}`,
    errorsEntry(errors),
    "stream" in result && result.stream && "stream: true",
  ]);
}

export function statusesText(statuses: readonly Status[]): string {
  const [first] = statuses;
  if (typeof first === "object" && statuses.length === 1) return rangeText(first);
  return array(
    statuses.map((status) =>
      typeof status === "number" ? `${status}` : `...${rangeText(status)}`,
    ),
  );
}

function rangeText({ start, end }: Exclude<Status, number>): string {
  return call(helpers.statusRange, `${start}`, `${end}`);
}

export function errorsEntry(errors: Operation["errors"]): string | false {
  const entries = errors.map(
    ({ status, reader }) =>
      `${/^\w+$/.test(status) ? status : literal(status)}: ${ref(placed("errors", reader))}`,
  );
  return entries.length > 0 && `errors: ${object(entries)}`;
}

function headerEntry(header: HeaderBinding): string {
  const value = boundText(header);
  const name = header.wireName.toLowerCase();
  if (header.style === "prefix")
    return `...${call(helpers.prefixedHeaders, literal(headerPrefix(name)), value)}`;
  if (header.style === "plain") return entry(name, value);
  return entry(
    name,
    call(helpers.headerRecord, value, header.style === "explodedRecord" && "true"),
  );
}

export function headerPrefix(name: string): string {
  return name.endsWith("-") ? name : `${name}-`;
}

function cookieEntry({ cookies }: Request): string | false {
  const values = cookies.map((cookie) => entry(cookie.wireName, boundText(cookie)));
  return values.length > 0 && `cookie: ${call(helpers.cookieHeader, object(values))}`;
}
