import { DatetimeClient } from "#conformance/http/encode/datetime/src/index.js";
import { clientOptions } from "../server.js";
import { testEchoes, testResult, testSends } from "./tables.js";

const client = new DatetimeClient(clientOptions);
const rfc3339 = new Date("2022-08-26T18:38:00Z");
const rfc7231 = new Date("2022-08-26T14:38:00Z");
const unixTimestamp = new Date(1686566864_000);
const unixTimestampArray = [unixTimestamp, new Date(1686734256_000)];
const parameters = { rfc3339, rfc7231, unixTimestamp, unixTimestampArray };

testSends("query", client.query, { default: rfc3339, ...parameters });
testSends("header", client.header, { default: rfc7231, ...parameters });

testEchoes("property", client.property, {
  default: { value: rfc3339 },
  rfc3339: { value: rfc3339 },
  rfc7231: { value: rfc7231 },
  unixTimestamp: { value: unixTimestamp },
  unixTimestampArray: { value: unixTimestampArray },
});

for (const [name, value] of [
  ["default", rfc7231],
  ["rfc3339", rfc3339],
  ["rfc7231", rfc7231],
  ["unixTimestamp", unixTimestamp],
] as const) {
  testResult(`response header ${name}`, () => client.responseHeader[name](), { value });
}
