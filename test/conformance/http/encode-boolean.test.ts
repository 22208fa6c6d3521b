import { BooleanClient } from "#conformance/http/encode/boolean/src/index.js";
import { clientOptions } from "../server.js";
import { testEchoes } from "./tables.js";

const client = new BooleanClient(clientOptions);

testEchoes("property", client.property, {
  trueLower: { value: true },
  falseLower: { value: false },
  trueUpper: { value: true },
  falseMixed: { value: false },
});
