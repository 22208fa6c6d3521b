import { EmptyClient } from "#conformance/http/type/model/empty/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new EmptyClient(clientOptions);

testAccepted({ putEmpty: () => client.putEmpty({}) });
testResult("getEmpty", () => client.getEmpty(), {});
testResult("postRoundTripEmpty", () => client.postRoundTripEmpty({}), {});
