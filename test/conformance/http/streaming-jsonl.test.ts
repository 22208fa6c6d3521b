import { JsonlClient } from "#conformance/http/streaming/jsonl/src/index.js";
import { clientOptions } from "../server.js";
import { collect } from "./support.js";
import { testAccepted, testResult } from "./tables.js";

const client = new JsonlClient(clientOptions);
const items = [{ desc: "one" }, { desc: "two" }, { desc: "three" }];

async function* produce() {
  yield* items;
}

testAccepted({
  "send an array": () => client.basic.send(items),
  "send an async iterable": () => client.basic.send(produce()),
});

testResult("receive", () => collect(client.basic.receive()), items);
