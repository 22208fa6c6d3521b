import { UnionClient } from "#conformance/http/authentication/union/src/index.js";
import { clientOptions } from "../server.js";
import { scopeCredential } from "./support.js";
import { testAccepted } from "./tables.js";

testAccepted({
  validKey: () => new UnionClient({ key: "valid-key" }, clientOptions).validKey(),
  validToken: () => new UnionClient(scopeCredential, clientOptions).validToken(),
});
