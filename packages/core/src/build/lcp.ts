import type { Symbols } from '../symbols.ts';
import { Boundaries } from './boundaries.ts';

/**
 * The LCP array, by Kasai's algorithm: in text order, a suffix shares with its predecessor in the suffix array at
 * most one symbol fewer than the suffix before it did. No prefix crosses a document's end.
 * O(n) time, and 4 bytes a symbol beyond the result.
 */
export function buildLcp(text: Symbols, documentEnds: Uint32Array, suffixArray: Uint32Array): Uint32Array {
  const boundaries = new Boundaries(documentEnds);
  // Each position's predecessor, until the length that they share takes its place.
  const inTextOrder = new Uint32Array(text.length);
  for (let i = 1; i < text.length; i++) inTextOrder[suffixArray[i]] = suffixArray[i - 1];

  const smallest = suffixArray[0];
  for (let position = 0, shared = 0; position < text.length; position++) {
    if (position === smallest) continue;
    const other = inTextOrder[position];
    // The smaller suffix ends first, if either does.
    while (
      (shared === 0 || !boundaries.has(other + shared)) &&
      text[position + shared] === text[other + shared]
    ) {
      shared++;
    }
    inTextOrder[position] = shared;
    if (shared > 0) shared--;
  }

  const lcp = new Uint32Array(text.length);
  for (let i = 1; i < text.length; i++) lcp[i] = inTextOrder[suffixArray[i]];
  return lcp;
}
