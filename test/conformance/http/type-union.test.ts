import { UnionClient } from "#conformance/http/type/union/src/index.js";
import { clientOptions } from "../server.js";
import { call, groupRows, testResult, type GroupArguments } from "./tables.js";

const client = new UnionClient(clientOptions);
const cat = { name: "test" };

const values: GroupArguments<UnionClient, "send"> = {
  stringsOnly: "b",
  stringExtensible: "custom",
  stringExtensibleNamed: "custom",
  intsOnly: 2,
  floatsOnly: 2.2,
  modelsOnly: cat,
  enumsOnly: { lr: "right", ud: "up" },
  stringAndArray: { string: "test", array: ["test1", "test2"] },
  mixedLiterals: { stringLiteral: "a", intLiteral: 2, floatLiteral: 3.3, booleanLiteral: true },
  mixedTypes: { model: cat, literal: "a", int: 2, boolean: true, array: [cat, "a", 2, true] },
};

for (const { name, group, value } of groupRows(client, values)) {
  testResult(`${name} get`, () => call(group, "get"), { prop: value });
  testResult(`${name} send`, () => call(group, "send", value), undefined);
}
