import { JsonClient } from "#conformance/http/serialization/encoded-name/json/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new JsonClient(clientOptions);

testAccepted({ send: () => client.property.send({ defaultName: true }) });
testResult("get", () => client.property.get(), { defaultName: true });
