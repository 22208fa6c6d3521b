import { SingleClient } from "#conformance/http/server/path/single/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new SingleClient(endpoint, connectionOptions);

testAccepted({ myOp: () => client.myOp() });
