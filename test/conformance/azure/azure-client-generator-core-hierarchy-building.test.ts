import { expect, it } from "vitest";
import {
  HierarchyBuildingClient,
  type Dog,
  type Pet,
} from "#conformance/azure/azure/client-generator-core/hierarchy-building/src/index.js";
import { clientOptions } from "../server.js";

const client = new HierarchyBuildingClient(clientOptions);

const pet: Pet = { kind: "pet", name: "Buddy", trained: true };
const dog: Dog = { kind: "dog", name: "Rex", trained: true, breed: "German Shepherd" };

it("sends a pet as an animal", async () => {
  expect(await client.animalOperations.updatePetAsAnimal(pet)).toEqual(pet);
});

it("sends a dog as an animal", async () => {
  expect(await client.animalOperations.updateDogAsAnimal(dog)).toEqual(dog);
});

it("sends a pet as a pet", async () => {
  expect(await client.petOperations.updatePetAsPet(pet)).toEqual(pet);
});

it("sends a dog as a pet", async () => {
  expect(await client.petOperations.updateDogAsPet(dog)).toEqual(dog);
});

it("sends a dog as a dog", async () => {
  expect(await client.dogOperations.updateDogAsDog(dog)).toEqual(dog);
});
