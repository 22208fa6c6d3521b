import { expect, test } from "vitest";
import { ContentNegotiationClient } from "#conformance/http/payload/content-negotiation/src/index.js";
import { clientOptions } from "../server.js";
import { download, jpg, png } from "./support.js";
import { testResult } from "./tables.js";

const client = new ContentNegotiationClient(clientOptions);

testResult("same body as PNG", () => download(client.sameBody.getAvatarAsPng()), png);
testResult("same body as JPEG", () => download(client.sameBody.getAvatarAsJpeg()), jpg);
testResult("different body as PNG", () => download(client.differentBody.getAvatarAsPng()), png);

test("different body as JSON", async () => {
  const { content } = await client.differentBody.getAvatarAsJson();
  expect(content).toEqual(png);
});
