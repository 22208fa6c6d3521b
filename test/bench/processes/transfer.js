// JavaScript, as loading the type stripper of Node.js would count towards the peak.
import assert from "node:assert/strict";
import { gigabyte, gigabyteStream, sizeOf } from "./gigabyte.js";

const [sdk = "", endpoint, kind] = process.argv.slice(2);
const { FleetClient } = await import(sdk);
const client = new FleetClient(endpoint, { allowInsecureConnection: true });

if (kind === "upload") await client.upload(gigabyteStream());
else if (kind === "multipart upload") await client.uploadForm({ file: gigabyteStream() });
else assert.equal(await sizeOf((await client.download()).readableStreamBody), gigabyte);
