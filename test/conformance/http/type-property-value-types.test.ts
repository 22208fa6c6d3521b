import { ValueTypesClient } from "#conformance/http/type/property/value-types/src/index.js";
import { clientOptions } from "../server.js";
import { utf8 } from "./support.js";
import { testGetAndPut } from "./tables.js";

const client = new ValueTypesClient(clientOptions);

testGetAndPut(client, {
  boolean: { property: true },
  string: { property: "hello" },
  bytes: { property: utf8("hello, world!") },
  int: { property: 42 },
  float: { property: 43.125 },
  decimal: { property: 0.33333 },
  decimal128: { property: 0.33333 },
  datetime: { property: new Date("2022-08-26T18:38:00Z") },
  duration: { property: "P123DT22H14M12.011S" },
  enum: { property: "ValueOne" },
  extensibleEnum: { property: "UnknownValue" },
  model: { property: { property: "hello" } },
  collectionsString: { property: ["hello", "world"] },
  collectionsInt: { property: [1, 2] },
  collectionsModel: { property: [{ property: "hello" }, { property: "world" }] },
  dictionaryString: { property: { k1: "hello", k2: "world" } },
  never: {},
  unknownString: { property: "hello" },
  unknownInt: { property: 42 },
  unknownDict: { property: { k1: "hello", k2: 42 } },
  unknownArray: { property: ["hello", "world"] },
  stringLiteral: { property: "hello" },
  intLiteral: { property: 42 },
  floatLiteral: { property: 43.125 },
  booleanLiteral: { property: true },
  unionStringLiteral: { property: "world" },
  unionIntLiteral: { property: 42 },
  unionFloatLiteral: { property: 46.875 },
  unionEnumValue: { property: "value2" },
});
