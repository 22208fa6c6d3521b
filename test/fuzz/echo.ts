import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Seen } from "./calls.ts";

export interface Echo {
  url: string;
  /** The last request, with the given headers alone. */
  seen(headerNames: string[]): Seen;
  close(): void;
}

/** Answers with `{ "echo": <the very bytes of the body> }`, or under `/void` with a 204. */
export async function startEcho(): Promise<Echo> {
  let last: { request: IncomingMessage; body: string };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    last = { request, body };
    if (request.url?.startsWith("/void")) response.writeHead(204).end();
    else
      response.setHeader("content-type", "application/json").end(`{${body && `"echo":${body}`}}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    seen(headerNames) {
      const { request, body } = last;
      const { pathname, searchParams } = new URL(request.url!, "http://127.0.0.1");
      return {
        path: pathname.split("/").slice(1).map(decodeURIComponent),
        query: [...searchParams],
        headers: Object.fromEntries(
          headerNames.map((name) => [name, request.headersDistinct[name]?.join()]),
        ),
        body: body ? JSON.parse(body, keepDigits) : undefined,
      };
    },
    close() {
      server.close().closeAllConnections();
    },
  };
}

/** A number that a double cannot hold stays as it was written. */
function keepDigits(_key: string, value: unknown, { source = "" } = {}): unknown {
  return typeof value === "number" && String(value) !== source ? source : value;
}

/** A value as `seen` gives it, if every digit of its bigints was sent. */
export function asSeen(value: unknown): unknown {
  const { rawJSON } = JSON as unknown as { rawJSON(text: string): unknown };
  const json = JSON.stringify(value, (_key, each) =>
    typeof each === "bigint" ? rawJSON(String(each)) : each,
  );
  return json && JSON.parse(json, keepDigits);
}
