import { expect, it } from "vitest";
import {
  ClientNamespaceFirstClient,
  ClientNamespaceSecondClient,
} from "#conformance/azure/client/namespace/src/index.js";
import { clientOptions } from "../server.js";

it("exports the clients of both namespaces", async () => {
  expect(await new ClientNamespaceFirstClient(clientOptions).getFirst()).toEqual({ name: "first" });
  expect(await new ClientNamespaceSecondClient(clientOptions).getSecond()).toEqual({
    type: "second",
  });
});
