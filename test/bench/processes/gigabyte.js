import { Readable } from "node:stream";

export const gigabyte = 2 ** 30;

/** New memory for each chunk, as a file or a socket would give. */
export function gigabyteStream() {
  function* chunks() {
    for (let sent = 0; sent < gigabyte; sent += 2 ** 16) yield Buffer.alloc(2 ** 16, sent % 251);
  }
  return Readable.from(chunks(), { objectMode: false });
}

export async function sizeOf(stream) {
  let size = 0;
  for await (const chunk of stream) size += chunk.length;
  return size;
}
