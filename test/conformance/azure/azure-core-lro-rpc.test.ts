import { expect, it } from "vitest";
import { RpcClient } from "#conformance/azure/azure/core/lro/rpc/src/index.js";
import { clientOptions } from "../server.js";
import { noDelay } from "./support.js";

const client = new RpcClient(clientOptions);

it("takes the result from the status body", async () => {
  expect(await client.longRunningRpc({ prompt: "text" }, noDelay)).toEqual({ data: "text data" });
});
