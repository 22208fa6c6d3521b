import { expect } from "vitest";
import { generate, loopback, typeCheck, type GeneratedSdk, type Reply } from "../support/index.ts";

export interface Echoing {
  sdk: GeneratedSdk;
  client: any;
  /** The last request. */
  sent(): { url: string; headers: Record<string, unknown>; text: string; json: any };
  /** Sets the next reply, which is otherwise the request's body. */
  replyWith(reply: Reply): void;
  /** Asserts that an operation sends `value` as `wire`, and reads that as `value` again. */
  roundTrip(operation: string, value: unknown, wire?: unknown): Promise<void>;
  /** What an operation gives for a reply with this JSON. */
  read(operation: string, json: unknown): Promise<any>;
}

export const withTcgc = `import "@typespec/http";
import "@azure-tools/typespec-client-generator-core";
using Http;
using Azure.ClientGenerator.Core;`;

/** The declaration of an operation that takes a type and returns it. */
export function echoOperation(name: string, type: string): string {
  return `@route("/${name}") @post op ${name}(
    @body body: ${type}, @header contentType: "application/json",
  ): { @body body: ${type}; @header contentType: "application/json" };`;
}

/** Generates the SDK of the service `Demo`, which must give no diagnostic and no type error. */
export async function echoing(spec: string, options = {}, usage?: string): Promise<Echoing> {
  const sdk = await generate(spec, { "wrap-non-model-return": false, ...options });
  expect(sdk.diagnostics).toEqual([]);
  expect(typeCheck(sdk.dir, usage ? { "usage.ts": usage } : {})).toEqual([]);

  const replies: Reply[] = [];
  const headers = { "content-type": "application/json" };
  const server = await loopback(({ body }) => replies.shift() ?? { headers, body });
  const { DemoClient } = await sdk.import();
  const client = new DemoClient(server.url, { allowInsecureConnection: true });
  const sent = () => {
    const request = server.requests.at(-1)!;
    const text = request.body.toString();
    return { ...request, text, json: text ? JSON.parse(text) : undefined };
  };
  return {
    sdk,
    client,
    sent,
    replyWith: (reply) => void replies.push(reply),
    async roundTrip(operation, value, wire = value) {
      const result = await client[operation](value);
      expect(sent().json).toStrictEqual(wire);
      expect(result).toStrictEqual(value);
    },
    read(operation, json) {
      replies.push({ json });
      return client[operation]({});
    },
  };
}
