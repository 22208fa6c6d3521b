import { expect, test } from "vitest";
import { RepeatabilityClient } from "#conformance/http/special-headers/repeatability/src/index.js";
import { clientOptions } from "../server.js";
import { observe } from "./support.js";

const client = new RepeatabilityClient(clientOptions);

test("immediateSuccess", async () => {
  const id = "2378d9bc-1726-11ee-be56-0242ac120002";
  const firstSent = new Date("2022-11-15T12:45:26Z");
  const { response } = await observe((options) => client.immediateSuccess(id, firstSent, options));
  expect(response.request.headers.get("repeatability-request-id")).toBe(id);
  expect(response.request.headers.get("repeatability-first-sent")).toBe(
    "Tue, 15 Nov 2022 12:45:26 GMT",
  );
  expect(response.headers.get("repeatability-result")).toBe("accepted");
});
