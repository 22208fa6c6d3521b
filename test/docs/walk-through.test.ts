// The test that docs/architecture.md quotes.
import { expect, test } from "vitest";
import { generate, loopback, typeCheck } from "../support/index.ts";

test("an empty string is read as null", async () => {
  const sdk = await generate(`
    import "@azure-tools/typespec-client-generator-core";
    import "@typespec/http";
    using Azure.ClientGenerator.Core;
    @service namespace Widgets;
    model Widget { @deserializeEmptyStringAsNull photo: url }
    op read(): Widget;
  `);
  expect(typeCheck(sdk.dir)).toEqual([]);

  const server = await loopback(() => ({ json: { photo: "" } }));
  const { WidgetsClient } = await sdk.import();
  const client = new WidgetsClient(server.url, { allowInsecureConnection: true });
  expect(await client.read()).toEqual({ photo: null });
});
