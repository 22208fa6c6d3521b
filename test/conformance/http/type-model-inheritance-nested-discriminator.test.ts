import {
  NestedDiscriminatorClient,
  type GoblinShark,
  type Salmon,
  type SawShark,
} from "#conformance/http/type/model/inheritance/nested-discriminator/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult } from "./tables.js";

const client = new NestedDiscriminatorClient(clientOptions);
const goblin = (age: number): GoblinShark => ({ kind: "shark", sharktype: "goblin", age });
const saw = (age: number): SawShark => ({ kind: "shark", sharktype: "saw", age });
const salmon = (age: number): Salmon => ({ kind: "salmon", age });

const recursive: Salmon = {
  ...salmon(1),
  partner: saw(2),
  friends: [
    { ...salmon(2), partner: salmon(3), hate: { key1: salmon(4), key2: goblin(2) } },
    goblin(3),
  ],
  hate: { key3: saw(3), key4: { ...salmon(2), friends: [salmon(1), goblin(4)] } },
};

testAccepted({
  put: () => client.putModel(goblin(1)),
  "recursive put": () => client.putRecursiveModel(recursive),
});

testResult("get", () => client.getModel(), goblin(1));
testResult("recursive get", () => client.getRecursiveModel(), recursive);
testResult("no kind", () => client.getMissingDiscriminator(), { age: 1 });
testResult("unknown kind", () => client.getWrongDiscriminator(), { kind: "wrongKind", age: 1 });
