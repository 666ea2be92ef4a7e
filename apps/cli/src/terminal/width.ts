/** The columns of the terminal on standard output. A file or a pipe takes lines of any length. */
export const lineWidth = (process.stdout.isTTY && process.stdout.columns) || Number.POSITIVE_INFINITY;

/** A change of colour, or one character with its marks. */
const PIECE = /\p{Cc}\[\d+m|.\p{M}*/gsu;
const WIDE = /^[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

function columnsOf(piece: string): number {
  return piece.startsWith('\x1b') ? 0 : WIDE.test(piece) ? 2 : 1;
}

/** Ends a line with `…` where it would wrap. Colours that are switched off past that point still are. */
export function clip(line: string, width = lineWidth): string {
  if (2 * line.length <= width) return line;
  const pieces = line.match(PIECE) ?? [];
  let used = 0;
  const ends = pieces.map((piece) => (used += columnsOf(piece)));
  if (used <= width) return line;
  return `${pieces.filter((piece, at) => ends[at] < width || columnsOf(piece) === 0).join('')}…`;
}
