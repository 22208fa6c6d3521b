import { NumericClient } from "#conformance/http/encode/numeric/src/index.js";
import { clientOptions } from "../server.js";
import { testEchoes } from "./tables.js";

const client = new NumericClient(clientOptions);

testEchoes("property", client.property, {
  safeintAsString: { value: 10_000_000_000 },
  uint32AsStringOptional: { value: 1 },
  uint8AsString: { value: 255 },
});
