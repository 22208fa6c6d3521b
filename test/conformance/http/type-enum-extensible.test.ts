import { ExtensibleClient } from "#conformance/http/type/enum/extensible/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new ExtensibleClient(clientOptions);

testResult("getKnownValue", () => client.string.getKnownValue(), { body: "Monday" });
testResult("getUnknownValue", () => client.string.getUnknownValue(), { body: "Weekend" });

testAccepted({
  putKnownValue: () => client.string.putKnownValue("Monday"),
  putUnknownValue: () => client.string.putUnknownValue("Weekend"),
});
