import { AdditionalPropertiesClient } from "#conformance/http/type/property/additional-properties/src/index.js";
import { clientOptions } from "../server.js";
import { testGetAndPut } from "./tables.js";

const client = new AdditionalPropertiesClient(clientOptions);
const prop = <T>(value: T) => ({ additionalProperties: { prop: value } });
const unknowns = { additionalProperties: { prop1: 32, prop2: true, prop3: "abc" } };
const derived = { index: 314, age: 2.71875, ...unknowns };
const discriminated = { kind: "derived", name: "Derived", ...derived } as const;
const ok = { state: "ok" };
const floats = { id: 43.125, ...prop(43.125) };
const models = { knownProp: ok, ...prop(ok) };
const modelArrays = { knownProp: [ok, ok], ...prop([ok, ok]) };
const otherString = { id: 43.125, ...prop("abc") };
const otherFloat = { name: "abc", ...prop(43.125) };
const otherModel = { knownProp: "abc", ...prop(ok) };
const otherModelArray = { knownProp: "abc", ...prop([ok, ok]) };
const mixed = { flag: true, additionalProperties: { prop1: "abc", prop2: 43.125 } };

// Two variants share a kind. Only the one with dates has an `end`.
const withText = { kind: "kind1", start: "2021-01-01T00:00:00Z" } as const;
const withDates = {
  kind: "kind1",
  start: new Date("2021-01-01T00:00:00Z"),
  end: new Date("2021-01-02T00:00:00Z"),
} as const;

testGetAndPut(client, {
  extendsUnknown: { name: "ExtendsUnknownAdditionalProperties", ...unknowns },
  extendsUnknownDerived: { name: "ExtendsUnknownAdditionalProperties", ...derived },
  extendsUnknownDiscriminated: discriminated,
  isUnknown: { name: "IsUnknownAdditionalProperties", ...unknowns },
  isUnknownDerived: { name: "IsUnknownAdditionalProperties", ...derived },
  isUnknownDiscriminated: discriminated,
  extendsString: { name: "ExtendsStringAdditionalProperties", ...prop("abc") },
  isString: { name: "IsStringAdditionalProperties", ...prop("abc") },
  spreadString: { name: "SpreadSpringRecord", ...prop("abc") },
  extendsFloat: floats,
  isFloat: floats,
  spreadFloat: floats,
  extendsModel: models,
  isModel: models,
  spreadModel: models,
  extendsModelArray: modelArrays,
  isModelArray: modelArrays,
  spreadModelArray: modelArrays,
  spreadDifferentString: otherString,
  spreadDifferentFloat: otherFloat,
  spreadDifferentModel: otherModel,
  spreadDifferentModelArray: otherModelArray,
  extendsDifferentSpreadString: { ...otherString, derivedProp: "abc" },
  extendsDifferentSpreadFloat: { ...otherFloat, derivedProp: 43.125 },
  extendsDifferentSpreadModel: { ...otherModel, derivedProp: ok },
  extendsDifferentSpreadModelArray: { ...otherModelArray, derivedProp: [ok, ok] },
  multipleSpread: mixed,
  spreadRecordUnion: mixed,
  spreadRecordNonDiscriminatedUnion: {
    name: "abc",
    additionalProperties: { prop1: { kind: "kind0", fooProp: "abc" }, prop2: withDates },
  },
  spreadRecordNonDiscriminatedUnion2: {
    name: "abc",
    additionalProperties: { prop1: withText, prop2: withDates },
  },
  spreadRecordNonDiscriminatedUnion3: {
    name: "abc",
    additionalProperties: { prop1: [withText, withText], prop2: withDates },
  },
});
