import { NotVersionedClient } from "#conformance/http/server/versions/not-versioned/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new NotVersionedClient(endpoint, connectionOptions);

testAccepted({
  withoutApiVersion: () => client.withoutApiVersion(),
  withQueryApiVersion: () => client.withQueryApiVersion("v1.0"),
  withPathApiVersion: () => client.withPathApiVersion("v1.0"),
});
