import { MadeOptionalClient } from "#conformance/http/versioning/madeOptional/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new MadeOptionalClient(endpoint, connectionOptions);

testResult("test", () => client.test({ prop: "foo" }), { prop: "foo" });
