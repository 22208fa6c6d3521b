import type { Formatter } from "./formatter.js";

/** The code between the fences of a TypeScript block. */
const snippet = /(?<=^(`{3,})ts\n)[^]*?\n(?=\1$)/gm;

/** Formats the TypeScript in a Markdown text. A snippet that does not parse stays as it is. */
export async function formatSnippets(markdown: string, formatter: Formatter): Promise<string> {
  const results = await formatter.format(markdown.match(snippet) ?? []);
  return markdown.replace(snippet, (code) => {
    const result = results.shift();
    return result && "text" in result ? result.text : code;
  });
}
