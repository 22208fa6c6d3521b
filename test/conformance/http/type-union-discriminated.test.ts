import { describe } from "vitest";
import { DiscriminatedClient } from "#conformance/http/type/union/discriminated/src/index.js";
import { clientOptions } from "../server.js";
import { testResult } from "./tables.js";

const client = new DiscriminatedClient(clientOptions);
const cat = { name: "Whiskers", meow: true };
const dog = { name: "Rex", bark: false };

describe("an envelope", () => {
  const group = client.envelope.object.default;
  const pet = { kind: "cat", value: cat } as const;
  testResult("get a cat", () => group.get(), pet);
  testResult("get a dog", () => group.get({ kind: "dog" }), { kind: "dog", value: dog });
  testResult("put", () => group.put(pet), pet);
});

describe("an envelope with its own names", () => {
  const group = client.envelope.object.customProperties;
  const pet = { petType: "cat", petData: cat } as const;
  testResult("get a cat", () => group.get(), pet);
  testResult("get a dog", () => group.get({ petType: "dog" }), { petType: "dog", petData: dog });
  testResult("put", () => group.put(pet), pet);
});

describe("no envelope", () => {
  const group = client.noEnvelope.default;
  const pet = { kind: "cat", ...cat } as const;
  testResult("get a cat", () => group.get(), pet);
  testResult("get a dog", () => group.get({ kind: "dog" }), { kind: "dog", ...dog });
  testResult("put", () => group.put(pet), pet);
});

describe("no envelope, and its own discriminator", () => {
  const group = client.noEnvelope.customDiscriminator;
  const pet = { type: "cat", ...cat } as const;
  testResult("get a cat", () => group.get(), pet);
  testResult("get a dog", () => group.get({ type: "dog" }), { type: "dog", ...dog });
  testResult("put", () => group.put(pet), pet);
});
