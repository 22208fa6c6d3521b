import { BytesClient } from "#conformance/http/encode/bytes/src/index.js";
import { clientOptions } from "../server.js";
import { download, png, utf8 } from "./support.js";
import { testEchoes, testResult, testSends } from "./tables.js";

const client = new BytesClient(clientOptions);
const value = utf8("test");
const parameters = {
  default: value,
  base64: value,
  base64url: value,
  base64urlArray: [value, value],
};

testSends("query", client.query, parameters);
testSends("header", client.header, parameters);

testEchoes("property", client.property, {
  default: { value },
  base64: { value },
  base64url: { value },
  base64urlArray: { value: [value, value] },
});

testSends("request body", client.requestBody, {
  default: png,
  octetStream: png,
  customContentType: png,
  base64: value,
  base64url: value,
});

for (const name of ["default", "octetStream", "customContentType"] as const) {
  testResult(`response body ${name}`, () => download(client.responseBody[name]()), png);
}

for (const name of ["base64", "base64url"] as const) {
  testResult(`response body ${name}`, () => client.responseBody[name](), { body: value });
}
