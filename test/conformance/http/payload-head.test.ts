import { expect, test } from "vitest";
import { HeadClient } from "#conformance/http/payload/head/src/index.js";
import { clientOptions } from "../server.js";
import { observe } from "./support.js";

const client = new HeadClient(clientOptions);

test("contentTypeHeaderInResponse", async () => {
  const { result, response } = await observe((options) =>
    client.contentTypeHeaderInResponse(options),
  );
  expect(result).toBeUndefined();
  expect(response.headers.get("content-type")).toBe("text/plain; charset=utf-8");
  expect(response.headers.get("x-ms-meta")).toBe("hello");
});
