import {
  EnumDiscriminatorClient,
  type Cobra,
  type Golden,
} from "#conformance/http/type/model/inheritance/enum-discriminator/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new EnumDiscriminatorClient(clientOptions);
const golden: Golden = { kind: "golden", weight: 10 };
const cobra: Cobra = { kind: "cobra", length: 10 };

testAccepted({
  "extensible put": () => client.putExtensibleModel(golden),
  "fixed put": () => client.putFixedModel(cobra),
});

testResult("extensible get", () => client.getExtensibleModel(), golden);
testResult("extensible, no kind", () => client.getExtensibleModelMissingDiscriminator(), {
  weight: 10,
});
testResult("extensible, unknown kind", () => client.getExtensibleModelWrongDiscriminator(), {
  kind: "wrongKind",
  weight: 8,
});

testResult("fixed get", () => client.getFixedModel(), cobra);
testResult("fixed, no kind", () => client.getFixedModelMissingDiscriminator(), { length: 10 });
testResult("fixed, unknown kind", () => client.getFixedModelWrongDiscriminator(), {
  kind: "wrongKind",
  length: 8,
});
