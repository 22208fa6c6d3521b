import { DictionaryClient } from "#conformance/http/type/dictionary/src/index.js";
import { clientOptions } from "../server.js";
import { testGetAndPut } from "./tables.js";

const client = new DictionaryClient(clientOptions);

testGetAndPut(client, {
  int32Value: { k1: 1, k2: 2 },
  int64Value: { k1: Number.MAX_SAFE_INTEGER, k2: Number.MIN_SAFE_INTEGER },
  booleanValue: { k1: true, k2: false },
  stringValue: { k1: "hello", k2: "" },
  float32Value: { k1: 43.125 },
  datetimeValue: { k1: new Date("2022-08-26T18:38:00Z") },
  durationValue: { k1: "P123DT22H14M12.011S" },
  unknownValue: { k1: 1, k2: "hello", k3: null },
  modelValue: { k1: { property: "hello" }, k2: { property: "world" } },
  recursiveModelValue: {
    k1: { property: "hello", children: {} },
    k2: { property: "world", children: { "k2.1": { property: "inner world" } } },
  },
  nullableFloatValue: { k1: 1.25, k2: 0.5, k3: null },
});
