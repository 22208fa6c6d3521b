import { NotDiscriminatedClient } from "#conformance/http/type/model/inheritance/not-discriminated/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new NotDiscriminatedClient(clientOptions);
const siamese = { name: "abc", age: 32, smart: true };

testAccepted({ post: () => client.postValid(siamese) });
testResult("get", () => client.getValid(), siamese);
testResult("put", () => client.putValid(siamese), siamese);
