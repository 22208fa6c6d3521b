import { once } from "node:events";
import {
  createServer,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { afterAll } from "vitest";

export interface RecordedRequest {
  method: string;
  /** The path and query, as they were sent. */
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Reply {
  /** By default 200 with a body and 204 without. */
  status?: number;
  headers?: OutgoingHttpHeaders;
  /** Sent as it is. */
  body?: string | Uint8Array;
  /** Sent as `application/json`. */
  json?: unknown;
}

/** Returns a reply, or writes to `response` itself. If it does neither, the reply is a 204. */
export type Handler = (
  request: RecordedRequest,
  response: ServerResponse,
) => Reply | void | Promise<Reply | void>;

export interface Loopback {
  /** Such as `http://127.0.0.1:50123`. */
  url: string;
  requests: RecordedRequest[];
  close(): Promise<void>;
}

const open = new Set<Loopback>();
const handlerErrors: unknown[] = [];

afterAll(async () => {
  await Promise.all([...open].map((server) => server.close()));
  // A test that expects an error status must not pass because an assertion in its handler failed.
  if (handlerErrors.length > 0) throw handlerErrors[0];
});

/** Starts a server that records its requests. It is closed after the test file has run. */
export async function loopback(handler: Handler = () => {}): Promise<Loopback> {
  const requests: RecordedRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return; // The client gave up.
    const { method = "", url = "", headers } = incoming;
    const request = { method, url, headers, body };
    requests.push(request);
    try {
      const reply = await handler(request, response);
      if (!response.headersSent && !response.destroyed) send(response, reply ?? {});
    } catch (error) {
      handlerErrors.push(error);
      // Not a 500, which clients retry.
      if (response.headersSent) response.destroy();
      else send(response, { status: 418, body: String(error) });
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const handle: Loopback = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      if (!open.delete(handle)) return;
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
  open.add(handle);
  return handle;
}

function send(response: ServerResponse, { status, headers = {}, body, json }: Reply): void {
  const content = json === undefined ? body : JSON.stringify(json);
  if (json !== undefined) response.setHeader("content-type", "application/json");
  response.writeHead(status ?? (content === undefined ? 204 : 200), headers).end(content);
}
