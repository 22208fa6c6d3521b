import { expect, test } from "vitest";
import {
  StatusCodeRangeClient,
  isDefaultError,
  isErrorInRange,
  isNotFoundError,
} from "#conformance/http/response/status-code-range/src/index.js";
import { clientOptions } from "../server.js";
import { failure } from "./support.js";

const client = new StatusCodeRangeClient(clientOptions);

test("a range wins over the default", async () => {
  const error = await failure(client.errorResponseStatusCodeInRange());
  expect(error).toMatchObject({
    statusCode: 494,
    details: { code: "request-header-too-large", message: "Request header too large" },
  });
  expect(isErrorInRange(error)).toBe(true);
  expect(isDefaultError(error)).toBe(false);
});

test("an exact status wins over a range", async () => {
  const error = await failure(client.errorResponseStatusCode404());
  expect(error).toMatchObject({
    statusCode: 404,
    details: { code: "not-found", resourceId: "resource1" },
  });
  expect(isNotFoundError(error)).toBe(true);
});
