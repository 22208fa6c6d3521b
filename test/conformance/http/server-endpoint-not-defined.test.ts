import { NotDefinedClient } from "#conformance/http/server/endpoint/not-defined/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new NotDefinedClient(endpoint, connectionOptions);

testAccepted({ valid: () => client.valid() });
