import { NullableClient } from "#conformance/http/type/property/nullable/src/index.js";
import { clientOptions } from "../server.js";
import { utf8 } from "./support.js";
import { call, groupRows, testResult, type GroupArguments } from "./tables.js";

const client = new NullableClient(clientOptions);
const bytes = utf8("hello, world!");
const model = <T>(nullableProperty: T) => ({ requiredProperty: "foo", nullableProperty });

const values: GroupArguments<NullableClient, "patchNonNull"> = {
  string: model("hello"),
  bytes: model(bytes),
  datetime: model(new Date("2022-08-26T18:38:00Z")),
  duration: model("P123DT22H14M12.011S"),
  collectionsByte: model([bytes, bytes]),
  collectionsModel: model([{ property: "hello" }, { property: "world" }]),
  collectionsString: model(["hello", "world"]),
};

for (const { name, group, value } of groupRows(client, values)) {
  testResult(`${name} getNonNull`, () => call(group, "getNonNull"), value);
  testResult(`${name} getNull`, () => call(group, "getNull"), model(null));
  testResult(`${name} patchNonNull`, () => call(group, "patchNonNull", value), undefined);
  testResult(`${name} patchNull`, () => call(group, "patchNull", model(null)), undefined);
}
