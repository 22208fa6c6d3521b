import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gigabyte, gigabyteStream, sizeOf } from "./gigabyte.js";

const server = createServer(async (request, response) => {
  if (request.method === "GET") {
    gigabyteStream().pipe(response.writeHead(200, { "content-type": "application/octet-stream" }));
  } else {
    response.writeHead((await sizeOf(request)) >= gigabyte ? 204 : 400).end();
  }
});
server.listen(0, "127.0.0.1", () => console.log(String((server.address() as AddressInfo).port)));
