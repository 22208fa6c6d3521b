import { DurationClient } from "#conformance/http/encode/duration/src/index.js";
import { clientOptions } from "../server.js";
import { testEchoes, testSends } from "./tables.js";

const client = new DurationClient(clientOptions);
const parameters = {
  default: "P40D",
  iso8601: "P40D",
  int32Seconds: 36,
  int32SecondsLargerUnit: 120,
  floatSeconds: 35.625,
  floatSecondsLargerUnit: 150,
  float64Seconds: 35.625,
  int32Milliseconds: 36000,
  int32MillisecondsLargerUnit: 180000,
  floatMilliseconds: 35625,
  floatMillisecondsLargerUnit: 210000,
  float64Milliseconds: 35625,
  int32MillisecondsArray: [36000, 47000],
};

testSends("query", client.query, { ...parameters, int32SecondsArray: [36, 47] });
testSends("header", client.header, { ...parameters, iso8601Array: ["P40D", "P50D"] });
testSends("lossy", client.lossy, { intSeconds: 36.25, intMilliseconds: 36250.25 });

testEchoes("property", client.property, {
  default: { value: "P40D" },
  iso8601: { value: "P40D" },
  int32Seconds: { value: 36 },
  int32SecondsLargerUnit: { value: 120 },
  floatSeconds: { value: 35.625 },
  floatSecondsLargerUnit: { value: 150 },
  floatSecondsArray: { value: [35.625, 46.75] },
  float64Seconds: { value: 35.625 },
  int32Milliseconds: { value: 36000 },
  int32MillisecondsLargerUnit: { value: 180000 },
  floatMilliseconds: { value: 35625 },
  floatMillisecondsLargerUnit: { value: 210000 },
  floatMillisecondsArray: { value: [35625, 46750] },
  float64Milliseconds: { value: 35625 },
});
