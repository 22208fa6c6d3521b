import { VersionedClient } from "#conformance/http/server/versions/versioned/src/index.js";
import { connectionOptions, endpoint } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new VersionedClient(endpoint, connectionOptions);
const oldClient = new VersionedClient(endpoint, {
  ...connectionOptions,
  apiVersion: "2021-01-01-preview",
});

testAccepted({
  withoutApiVersion: () => client.withoutApiVersion(),
  withQueryApiVersion: () => client.withQueryApiVersion(),
  withPathApiVersion: () => client.withPathApiVersion(),
  withQueryOldApiVersion: () => oldClient.withQueryOldApiVersion(),
});
