import { expect, it } from "vitest";
import { DurationClient } from "#conformance/azure/azure/encode/duration/src/index.js";
import { clientOptions } from "../server.js";

const client = new DurationClient(clientOptions);

it("sends a duration in a custom encoding as it is", async () => {
  expect(await client.durationConstant({ input: "1.02:59:59.5000000" })).toBeUndefined();
});
