import { RecursiveClient } from "#conformance/http/type/model/inheritance/recursive/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new RecursiveClient(clientOptions);
const tree = { level: 0, extension: [{ level: 1, extension: [{ level: 2 }] }, { level: 1 }] };

testAccepted({ put: () => client.put(tree) });
testResult("get", () => client.get(), tree);
