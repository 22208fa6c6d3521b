import { SpreadClient } from "#conformance/http/parameters/spread/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted } from "./tables.js";

const client = new SpreadClient(clientOptions);
const { model, alias } = client;

testAccepted({
  "model as request body": () => model.spreadAsRequestBody("foo"),
  "model with only a body": () => model.spreadCompositeRequestOnlyWithBody({ name: "foo" }),
  "model without a body": () => model.spreadCompositeRequestWithoutBody("foo", "bar"),
  "model with a body": () => model.spreadCompositeRequest("foo", "bar", { name: "foo" }),
  "model with loose properties": () => model.spreadCompositeRequestMix("foo", "bar", "foo"),
  "alias as request body": () => alias.spreadAsRequestBody("foo"),
  "alias as request parameter": () => alias.spreadAsRequestParameter("1", "bar", "foo"),
  "alias with an inner model": () => alias.spreadParameterWithInnerModel("1", "foo", "bar"),
  "alias with an inner alias": () => alias.spreadParameterWithInnerAlias("1", "foo", 1, "bar"),
  "alias with optional parameters": () =>
    alias.spreadWithMultipleParameters("1", "bar", "foo", [1, 2], {
      optionalInt: 1,
      optionalStringList: ["foo", "bar"],
    }),
});
