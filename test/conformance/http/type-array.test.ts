import { ArrayClient } from "#conformance/http/type/array/src/index.js";
import { clientOptions } from "../server.js";
import { testGetAndPut } from "./tables.js";

const client = new ArrayClient(clientOptions);

testGetAndPut(
  client,
  {
    int32Value: [1, 2],
    int64Value: [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER],
    booleanValue: [true, false],
    stringValue: ["hello", ""],
    float32Value: [43.125],
    datetimeValue: [new Date("2022-08-26T18:38:00Z")],
    durationValue: ["P123DT22H14M12.011S"],
    unknownValue: [1, "hello", null],
    modelValue: [{ property: "hello" }, { property: "world" }],
    nullableFloatValue: [1.25, null, 3],
    nullableInt32Value: [1, null, 3],
    nullableBooleanValue: [true, null, false],
    nullableStringValue: ["hello", null, "world"],
    nullableModelValue: [{ property: "hello" }, null, { property: "world" }],
  },
  (body) => ({ body }),
);
