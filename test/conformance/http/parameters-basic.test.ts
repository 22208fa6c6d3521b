import { BasicClient } from "#conformance/http/parameters/basic/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new BasicClient(clientOptions);

testAccepted({
  explicitBody: () => client.explicitBody.simple({ name: "foo" }),
  implicitBody: () => client.implicitBody.simple("foo"),
});
