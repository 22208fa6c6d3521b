// Text from the spec reaches the README through `prose`, `code` and `table` alone.

/** A code span, or a link with plain text and a web address. Both are safe as they are. */
const keptMarkup = /(`[^`\\]+`(?!`)|\[[\p{L}\d ,.'-]+\]\(https?:\/\/[\w./#?=&%~:+-]+\))/u;

/** The first paragraph of a text on one line, in which nothing can start a block, or HTML. */
export function prose(text: string): string {
  const [paragraph = ""] = text.trim().split(/\n\s*\n/);
  return paragraph
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .split(keptMarkup)
    .map((piece, index) => (index % 2 ? piece : piece.replace(/[\\`*_[\]<>&~#$]/g, "\\$&")))
    .join("")
    .replace(/^(\d*)([-+=]|(?<=\d)[.)])/, "$1\\$2");
}

export function code(text: string): string {
  return `\`${text.replaceAll("`", "%60").replace(/\s+/g, " ")}\``;
}

export function codeBlock(language: string, text: string): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Prettier would restyle the spec's words, and pad every row of a table to its longest. */
export function verbatim(block: string): string {
  return `<!-- prettier-ignore -->\n${block}`;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return verbatim([head, head.map(() => "---"), ...rows].map(row).join("\n"));
}
