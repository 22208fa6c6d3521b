import { clientOptions } from "../server.js";

/** For clients whose URL is a template, which `options.endpoint` would replace whole. */
export const transportOptions = {
  allowInsecureConnection: clientOptions.allowInsecureConnection,
  retryOptions: clientOptions.retryOptions,
};

export const noDelay = { updateIntervalInMs: 0 };

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
