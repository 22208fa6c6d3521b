import { RenamedFromClient } from "#conformance/http/versioning/renamedFrom/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testResult } from "./tables.js";

const client = new RenamedFromClient(endpoint, connectionOptions);
const model = { newProp: "foo", enumProp: "newEnumMember", unionProp: 10 } as const;

testResult("newOp", () => client.newOp(model, "bar"), model);
testResult("newOpInNewInterface", () => client.newInterface.newOpInNewInterface(model), model);
