import { expect, test } from "vitest";
import { FixedClient } from "#conformance/http/type/enum/fixed/src/index.js";
import { clientOptions } from "../server.js";
import { failure } from "./support.js";
import { testAccepted, testResult } from "./tables.js";

const client = new FixedClient(clientOptions);

testResult("getKnownValue", () => client.string.getKnownValue(), { body: "Monday" });
testAccepted({ putKnownValue: () => client.string.putKnownValue("Monday") });

test("putUnknownValue", async () => {
  // @ts-expect-error A fixed enum has no other members.
  const error = await failure(client.string.putUnknownValue("Weekend"));
  expect(error).toMatchObject({ statusCode: 500 });
});
