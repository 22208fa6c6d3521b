import { TypeChangedFromClient } from "#conformance/http/versioning/typeChangedFrom/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new TypeChangedFromClient(endpoint, connectionOptions);
const model = { prop: "foo", changedProp: "bar" };

testResult("test", () => client.test(model, "baz"), model);
