import { SpecialWordsClient } from "#conformance/http/special-words/src/index.js";
import { clientOptions } from "../server.js";
import { testAccepted, testResult, testSends } from "./tables.js";

const client = new SpecialWordsClient(clientOptions);

// prettier-ignore
const words = [
  "and", "as", "assert", "async", "await", "break", "class", "constructor", "continue", "def",
  "del", "elif", "else", "except", "exec", "finally", "for", "from", "global", "if", "import", "in",
  "is", "lambda", "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
] as const;

for (const word of words) {
  const withWord =
    `with${word[0]!.toUpperCase()}${word.slice(1)}` as `with${Capitalize<typeof word>}`;
  testAccepted({
    [`operation ${word}`]: () => client.operations[word](),
    [`parameter ${word}`]: () => client.parameters[withWord]("ok"),
    [`model ${word}`]: () => client.models[withWord]({ name: "ok" }),
  });
}

testAccepted({
  "parameter cancellationToken": () => client.parameters.withCancellationToken("ok"),
  "body parameter items": () => client.reservedOperationBodyParams.withItems(["item"]),
});

testSends("property", client.modelProperties, {
  sameAsModel: { sameAsModel: "ok" },
  withList: { list: "ok" },
  dictMethods: {
    keys: "ok",
    items: "ok",
    values: "ok",
    popitem: "ok",
    clear: "ok",
    update: "ok",
    setdefault: "ok",
    pop: "ok",
    get: "ok",
    copy: "ok",
  },
});

testResult("enum value", () => client.extensibleStrings.putExtensibleStringValue("class"), {
  body: "class",
});
