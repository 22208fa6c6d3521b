/** A run of whole top-level statements, and the blank line that follows it, if one does. */
export interface Piece {
  readonly text: string;
  readonly gap: "" | "\n";
}

/** The end of a statement, followed by a declaration (or its comment) in the first column. */
const boundary =
  /(?<=[;}])\n(\s*\n)?(?=(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/\s*)?(?:export|function) [\w{*])/g;

/**
 * Cuts source into pieces of a little over `size` characters. Prettier formats top-level statements
 * independently, and small pieces can be shared among threads and die young in the heap. A cut
 * inside a block, comment or template leaves a piece that does not parse, so it cannot go unseen.
 */
export function splitSource(source: string, size: number): Piece[] {
  const pieces: Piece[] = [];
  const search = new RegExp(boundary);
  let start = 0;
  for (;;) {
    search.lastIndex = start + size;
    const cut = search.exec(source);
    if (!cut) return [...pieces, { text: source.slice(start), gap: "" }];
    pieces.push({ text: source.slice(start, cut.index + 1), gap: cut[1] ? "\n" : "" });
    start = search.lastIndex;
  }
}
