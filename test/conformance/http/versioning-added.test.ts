import { AddedClient } from "#conformance/http/versioning/added/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new AddedClient(endpoint, connectionOptions);
const v1 = { prop: "foo", enumProp: "enumMemberV2", unionProp: 10 } as const;
const v2 = { prop: "foo", enumProp: "enumMember", unionProp: "bar" } as const;

testResult("v1", () => client.v1(v1, "bar"), v1);
testResult("v2", () => client.v2(v2), v2);
testResult("v2InInterface", () => client.interfaceV2.v2InInterface(v2), v2);
