import { FileClient } from "#conformance/http/type/file/src/index.js";
import { clientOptions } from "../server.js";
import { download, png, utf8 } from "./support.js";
import { testAccepted, testResult } from "./tables.js";

const client = new FileClient(clientOptions);
const { body } = client;
const json = utf8('{"message":"test file content"}');
const image = { contents: png, contentType: "image/png" } as const;

testAccepted({
  "upload with a fixed type": () => body.uploadFileSpecificContentType(png),
  "upload JSON": () => body.uploadFileJsonContentType({ contents: json }),
  "upload with one of several types": () => body.uploadFileMultipleContentTypes(image),
  "upload with any type": () => body.uploadFileDefaultContentType(image),
});

testResult(
  "download with a fixed type",
  () => download(body.downloadFileSpecificContentType()),
  png,
);
testResult("download JSON", () => download(body.downloadFileJsonContentType()), json);
testResult(
  "download with one of several types",
  () => download(body.downloadFileMultipleContentTypes()),
  png,
);
testResult("download with any type", () => download(body.downloadFileDefaultContentType()), png);
