import { ReturnTypeChangedFromClient } from "#conformance/http/versioning/returnTypeChangedFrom/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new ReturnTypeChangedFromClient(endpoint, connectionOptions);

testResult("test", () => client.test("test"), { body: "test" });
