import { BodyRootClient } from "#conformance/http/parameters/body-root/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new BodyRootClient(clientOptions);
const bodyRootParameters = { category: "widget", linkType: "hard", wasSuccessful: true };

testAccepted({ nested: () => client.nested({ bodyRootParameters }) });
