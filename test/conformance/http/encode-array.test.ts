import { ArrayClient } from "#conformance/http/encode/array/src/index.js";
import { clientOptions } from "../server.js";
import { testEchoes } from "./tables.js";

const client = new ArrayClient(clientOptions);
const colors: { value: ("blue" | "red" | "green")[] } = { value: ["blue", "red", "green"] };

testEchoes("property", client.property, {
  commaDelimited: colors,
  spaceDelimited: colors,
  pipeDelimited: colors,
  newlineDelimited: colors,
  enumCommaDelimited: colors,
  enumSpaceDelimited: colors,
  enumPipeDelimited: colors,
  enumNewlineDelimited: colors,
  extensibleEnumCommaDelimited: colors,
  extensibleEnumSpaceDelimited: colors,
  extensibleEnumPipeDelimited: colors,
  extensibleEnumNewlineDelimited: colors,
});
