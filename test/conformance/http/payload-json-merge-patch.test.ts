import { JsonMergePatchClient } from "#conformance/http/payload/json-merge-patch/src/index.js";
import { clientOptions } from "../server.js";
import { testResult } from "./tables.js";

const client = new JsonMergePatchClient(clientOptions);
const inner = { name: "InnerMadge", description: "innerDesc" };
const resource = {
  name: "Madge",
  description: "desc",
  map: { key: inner },
  array: [inner],
  intValue: 1,
  floatValue: 1.25,
  innerModel: inner,
  intArray: [1, 2, 3],
};
const patch = {
  description: null,
  map: { key: { description: null }, key2: null },
  array: null,
  intValue: null,
  floatValue: null,
  innerModel: null,
  intArray: null,
};
const patched = { name: "Madge", map: { key: { name: "InnerMadge" } } };

testResult("create", () => client.createResource(resource), resource);
testResult("update", () => client.updateResource(patch), patched);
testResult(
  "update with an optional body",
  () => client.updateOptionalResource({ body: patch }),
  patched,
);
