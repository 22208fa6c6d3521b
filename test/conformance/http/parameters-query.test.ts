import { QueryClient } from "#conformance/http/parameters/query/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new QueryClient(clientOptions);

testAccepted({
  constant: () => client.constant.post(),
  dollarSign: () => client.specialChar.dollarSign("status eq 'active'"),
});
