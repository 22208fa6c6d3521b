import { MultipleClient } from "#conformance/http/server/path/multiple/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new MultipleClient(endpoint, connectionOptions);

testAccepted({
  noOperationParams: () => client.noOperationParams(),
  withOperationPathParam: () => client.withOperationPathParam("test"),
});
