import { RoutesClient } from "#conformance/http/routes/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testSends } from "./tables.js";

const client = new RoutesClient(clientOptions);
const { pathParameters: path, queryParameters: query } = client;
const declarations = { templateOnly: "a", explicit: "a", annotationOnly: "a" };
const values = { primitive: "a", array: ["a", "b"], record: { a: 1, b: 2 } };

testAccepted({ fixed: () => client.fixed(), inInterface: () => client.inInterface.fixed() });

testSends("path", path, declarations);
testSends("reserved", path.reservedExpansion, {
  template: "foo/bar baz",
  annotation: "foo/bar baz",
});

for (const style of [
  "simpleExpansion",
  "pathExpansion",
  "labelExpansion",
  "matrixExpansion",
] as const) {
  testSends(style, path[style].standard, values);
  testSends(`${style} exploded`, path[style].explode, values);
}

testSends("query", query, declarations);
testSends("queryExpansion", query.queryExpansion.standard, values);
testSends("queryExpansion exploded", query.queryExpansion.explode, {
  ...values,
  model: { field: "status", value: "active" },
});
testSends("queryContinuation", query.queryContinuation.standard, values);
testSends("queryContinuation exploded", query.queryContinuation.explode, values);
