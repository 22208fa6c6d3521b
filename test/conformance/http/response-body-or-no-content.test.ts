import { expect, test } from "vitest";
import { BodyOrNoContentClient } from "#conformance/http/response/body-or-no-content/src/index.js";
import { clientOptions } from "../server.js";
import { observe } from "./support.js";

const client = new BodyOrNoContentClient(clientOptions);

test("getBody", async () => {
  const { result, response } = await observe((options) => client.getBody(options));
  expect(result).toEqual({ content: "hello" });
  expect(response.headers.get("x-ms-request-id")).toBe("body-request");
});

test("getNoContent", async () => {
  const { result, response } = await observe((options) => client.getNoContent(options));
  expect(result).toBeUndefined();
  expect(response.headers.get("x-ms-request-id")).toBe("no-content-request");
});
