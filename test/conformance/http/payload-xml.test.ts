import { expect, test } from "vitest";
import { XmlClient, isXmlErrorBody } from "#conformance/http/payload/xml/src/index.js";
import { clientOptions } from "../server.js";
import { failure, observe } from "./support.js";
import { testGetAndPut } from "./tables.js";

const client = new XmlClient(clientOptions);
const foo = { name: "foo", age: 123 };
const bar = { name: "bar", age: 456 };
const colors = ["red", "green", "blue"];
const lists = { colors, counts: [1, 2] };
const models = { items: [foo, bar] };
const title = "The Great Gatsby";
const book = { id: 123, title, author: "F. Scott Fitzgerald" };
const attributes = { id1: 123, id2: "foo", enabled: true };
const text = { language: "foo", content: "\n  This is some text.\n" };

testGetAndPut(client, {
  simpleModelValue: foo,
  modelWithRenamedPropertyValue: { title: "foo", author: "bar" },
  modelWithRenamedFieldsValue: { inputData: foo, outputData: bar },
  modelWithNestedModelValue: { nested: foo },
  modelWithRenamedNestedModelValue: { author: { name: "foo" } },
  modelWithSimpleArraysValue: lists,
  modelWithUnwrappedArrayValue: lists,
  modelWithRenamedArraysValue: lists,
  modelWithWrappedPrimitiveCustomItemNamesValue: { tags: ["fiction", "classic"] },
  modelWithArrayOfModelValue: models,
  modelWithUnwrappedModelArrayValue: models,
  modelWithRenamedWrappedModelArrayValue: models,
  modelWithRenamedUnwrappedModelArrayValue: models,
  modelWithRenamedWrappedAndItemModelArrayValue: {
    books: [{ title }, { title: "Les Miserables" }],
  },
  modelWithAttributesValue: attributes,
  modelWithRenamedAttributeValue: book,
  modelWithNamespaceValue: { id: 123, title },
  modelWithNamespaceOnPropertiesValue: book,
  modelWithTextValue: text,
  modelWithOptionalFieldValue: { item: "widget" },
  modelWithEmptyArrayValue: { items: [] },
  modelWithDictionaryValue: { metadata: { Color: "blue", Count: "123", Enabled: "false" } },
  modelWithEncodedNamesValue: { modelData: foo, colors },
  modelWithEnumValue: { status: "success" },
  modelWithDatetimeValue: {
    rfc3339: new Date("2022-08-26T18:38:00Z"),
    rfc7231: new Date("2022-08-26T14:38:00Z"),
  },
});

// Spector drops attributes before it compares a request.
test("attributes and namespaces are sent", async () => {
  const sent = async (put: Parameters<typeof observe>[0]) =>
    (await observe(put)).response.request.body;

  expect(
    await sent((options) => client.modelWithAttributesValue.put(attributes, options)),
  ).toContain('<ModelWithAttributes id1="123" id2="foo">');
  expect(
    await sent((options) => client.modelWithRenamedAttributeValue.put(book, options)),
  ).toContain('<ModelWithRenamedAttribute xml-id="123">');
  expect(await sent((options) => client.modelWithTextValue.put(text, options))).toContain(
    `<ModelWithText language="foo">${text.content}</ModelWithText>`,
  );

  const namespaced = await sent((options) =>
    client.modelWithNamespaceOnPropertiesValue.put(book, options),
  );
  expect(namespaced).toContain('xmlns:smp="http://example.com/schema"');
  expect(namespaced).toContain('xmlns:ns2="http://example.com/ns2"');
});

test("an XML error", async () => {
  const error = await failure(client.xmlErrorValue.get());
  expect(error).toMatchObject({
    statusCode: 400,
    details: { message: "Something went wrong", code: 400 },
  });
  expect(isXmlErrorBody(error)).toBe(true);
});
