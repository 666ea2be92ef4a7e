import type { Symbols } from '../symbols.ts';

const DIGIT_BITS = 16;
const DIGITS = 1 << DIGIT_BITS;
/** Below this length, tables of `DIGITS` entries would take longer than all the rest. */
const SHORT = 1024;

/** A text whose symbols are all below `size`, so that they can index a table. */
export interface DenseText {
  text: Symbols;
  size: number;
}

/**
 * The text itself if tables over its symbols cost no more than a copy would. Otherwise a copy with each symbol
 * replaced by its rank, which has the same suffix order. O(n). `scratch` holds n integers, and is left dirty.
 */
export function withDenseAlphabet(text: Symbols, scratch: Uint32Array): DenseText {
  let largest = 0;
  for (let i = 0; i < text.length; i++) if (text[i] > largest) largest = text[i];
  const isShort = text.length < SHORT;
  if (largest < Math.max(isShort ? SHORT : DIGITS, text.length / 2)) return { text, size: largest + 1 };

  const ranks = new Uint32Array(text.length);
  for (let i = 0; i < text.length; i++) scratch[i] = i;
  if (isShort) {
    scratch.sort((a, b) => text[a] - text[b]);
  } else {
    sortByDigit(text, 0, scratch, ranks);
    sortByDigit(text, DIGIT_BITS, ranks, scratch);
  }
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    if (i === 0 || text[scratch[i]] !== text[scratch[i - 1]]) size++;
    ranks[scratch[i]] = size - 1;
  }
  return { text: ranks, size };
}

/** One stable pass of a radix sort of positions by their symbols. */
function sortByDigit(text: Symbols, shift: number, positions: Uint32Array, sorted: Uint32Array): void {
  const next = new Uint32Array(DIGITS + 1);
  for (let i = 0; i < text.length; i++) next[((text[i] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) next[digit] += next[digit - 1];
  for (let i = 0; i < text.length; i++) {
    sorted[next[(text[positions[i]] >>> shift) & (DIGITS - 1)]++] = positions[i];
  }
}
