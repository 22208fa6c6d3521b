import { expect, test } from "vitest";
import { VisibilityClient } from "#conformance/http/type/model/visibility/src/index.js";
import { clientOptions } from "../server.js";
import { observe } from "./support.js";
import { testAccepted, testResult } from "./tables.js";

const client = new VisibilityClient(clientOptions);

// Each verb has to pick its own properties out of the whole model.
const model = {
  readProp: "never sent",
  queryProp: 123,
  createProp: ["foo", "bar"],
  updateProp: [1, 2],
  deleteProp: true,
};

testResult("get", () => client.getModel(model), { readProp: "abc" });

testAccepted({
  head: () => client.headModel(model),
  put: () => client.putModel(model),
  patch: () => client.patchModel(model),
  post: () => client.postModel(model),
  delete: () => client.deleteModel(model),
});

test("read-only properties are read, and not sent", async () => {
  const readOnly = {
    optionalNullableIntList: [1, 2, 3],
    optionalStringRecord: { k1: "value1", k2: "value2" },
  };
  const { result, response } = await observe((options) =>
    client.putReadOnlyModel(readOnly, options),
  );
  expect(response.request.body).toBe("{}");
  expect(result).toEqual(readOnly);
});
