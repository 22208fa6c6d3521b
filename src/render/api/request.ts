import type { Operation } from "../../model/ir/operations.js";
import type { Status } from "../../model/ir/replies.js";
import type { HeaderBinding, Request } from "../../model/ir/requests.js";
import { call, ref } from "../core/context.js";
import { helpers } from "../core/helpers.js";
import { placed } from "../core/layout.js";
import { array, block, entry, literal, object } from "../core/text.js";
import { bodiesText } from "./body.js";
import { authContextText } from "./credentials.js";
import { urlText } from "../uri-template/url.js";
import { boundText } from "./values.js";

/** The context that an operation's requests are sent with. */
export function contextText({ auth, declaresRedirect }: Operation): string {
  const context = auth ? authContextText(auth) : "context";
  return declaresRedirect ? call(helpers.withoutRedirects, context) : context;
}

/** The object that the runtime's `send` takes. */
export function requestText({ request, statuses, errors, result }: Operation): string {
  const headers = headerEntries(request);
  return block([
    `method: ${literal(request.method)}`,
    `url: ${urlText(request)}`,
    headers.length > 0 && `headers: ${object(headers)}`,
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

function headerEntries({ headers, cookies }: Request): string[] {
  if (cookies.length === 0) return headers.map(headerEntry);
  const values = cookies.map((cookie) => entry(cookie.wireName, boundText(cookie)));
  const named = call(helpers.cookieHeader, object(values));
  // The spec may also take the whole header as text.
  const whole = headers.find(({ wireName }) => wireName.toLowerCase() === "cookie");
  const cookie = whole
    ? `${array([boundText(whole), named])}.filter(Boolean).join("; ") || undefined`
    : named;
  return [...headers.filter((each) => each !== whole).map(headerEntry), `cookie: ${cookie}`];
}
