// A stand-in for the service of main.tsp. It knows only the wire, and nothing of the SDK.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer, json } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";

const parcels = ["Grace", "Alan"].map((recipient, index) => ({
  id: `p${index + 1}`,
  booked_at: "2026-03-01T08:00:00Z",
  recipient,
  weight_grams: 500,
  delivery: { kind: "home", street_address: `${index + 1} Mill Lane` },
}));

const scans = [
  { place: "Leeds depot", scanned_at: "2026-03-02T18:05:00Z" },
  { place: "Locker L-7", scanned_at: "2026-03-03T07:40:00Z" },
];

export async function startServer(): Promise<{ url: string; close(): void }> {
  const server = createServer(serve);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const reply = (status: number, body: object): void => {
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  };
  if (request.headers["x-api-key"] !== "secret") return reply(401, {});

  const { pathname, searchParams } = new URL(request.url ?? "", "http://127.0.0.1");
  const [id, part] = pathname.split("/").slice(2);
  if (!id) return reply(200, request.method === "POST" ? await book(request) : page(searchParams));

  const parcel = parcels.find((each) => each.id === id);
  if (!parcel) return reply(404, { parcel_id: id });
  if (part === "photos") return reply(200, await describePhoto(request));
  if (part === "scans") return sendScans(response);
  reply(200, parcel);
}

async function book(request: IncomingMessage): Promise<object> {
  const parcel = {
    ...((await json(request)) as (typeof parcels)[number]),
    id: `p${parcels.length + 1}`,
    booked_at: "2026-03-02T09:30:00Z",
  };
  parcels.push(parcel);
  return parcel;
}

function page(query: URLSearchParams): object {
  const size = Number(query.get("page_size") ?? 20);
  const start = Number(query.get("start"));
  const end = start + size;
  return {
    items: parcels.slice(start, end),
    next_url: end < parcels.length ? `/parcels?page_size=${size}&start=${end}` : undefined,
  };
}

async function describePhoto(request: IncomingMessage): Promise<object> {
  const headers = { "content-type": request.headers["content-type"] ?? "" };
  const form = await new Response(await buffer(request), { headers }).formData();
  const photo = form.get("photo") as File;
  return { file_name: photo.name, size_bytes: photo.size };
}

async function sendScans(response: ServerResponse): Promise<void> {
  response.writeHead(200, { "content-type": "text/event-stream" });
  for (const scan of scans) {
    response.write(`event: scan\ndata: ${JSON.stringify(scan)}\n\n`);
    await setTimeout(100);
  }
  response.end("data: [DELIVERED]\n\n");
}
