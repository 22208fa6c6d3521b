import { UsageClient } from "#conformance/http/type/model/usage/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new UsageClient(clientOptions);
const record = { requiredProp: "example-value" };

testAccepted({ input: () => client.input(record) });
testResult("output", () => client.output(), record);
testResult("inputAndOutput", () => client.inputAndOutput(record), record);
