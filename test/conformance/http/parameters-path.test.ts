import { PathClient } from "#conformance/http/parameters/path/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new PathClient(clientOptions);

testAccepted({
  normal: () => client.normal("foo"),
  "optional, left out": () => client.optional(),
  "optional, given": () => client.optional({ name: "foo" }),
});
