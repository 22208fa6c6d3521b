import {
  SingleDiscriminatorClient,
  type Eagle,
  type Sparrow,
} from "#conformance/http/type/model/inheritance/single-discriminator/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new SingleDiscriminatorClient(clientOptions);
const sparrow: Sparrow = { kind: "sparrow", wingspan: 1 };
const eagle: Eagle = {
  kind: "eagle",
  wingspan: 5,
  partner: { kind: "goose", wingspan: 2 },
  friends: [{ kind: "seagull", wingspan: 2 }],
  hate: { key3: sparrow },
};
const fish = { kind: "salmon", size: 10 };

testAccepted({
  put: () => client.putModel(sparrow),
  "recursive put": () => client.putRecursiveModel(eagle),
  "put with no subtypes": () => client.putNoSubtypesModel(fish),
});

testResult("get", () => client.getModel(), sparrow);
testResult("recursive get", () => client.getRecursiveModel(), eagle);
testResult("get with no subtypes", () => client.getNoSubtypesModel(), fish);
testResult("no kind", () => client.getMissingDiscriminator(), { wingspan: 1 });
testResult("unknown kind", () => client.getWrongDiscriminator(), {
  kind: "wrongKind",
  wingspan: 1,
});
testResult("an undeclared discriminator", () => client.getLegacyModel(), {
  kind: "t-rex",
  size: 20,
});
