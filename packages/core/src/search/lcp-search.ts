import type { Symbols } from '../symbols.ts';
import type { FlatTree } from '../tree/flat-tree.ts';
import { documentEndAt } from '../walk/reader.ts';
import type { LeafRange } from '../walk/walk.ts';

/** Reading this many neighbouring values costs about as much as one range minimum, and needs no structure. */
const SHORT_RUN = 64;

/** How far `pattern` agrees with the text at `position`: at least `from` symbols, and at most `limit`. */
export function agreement(
  text: Symbols,
  position: number,
  pattern: Symbols,
  from: number,
  limit: number,
): number {
  let length = from;
  while (length < limit && text[position + length] === pattern[length]) length++;
  return length;
}

/**
 * Manber and Myers's binary search among leaves that are known to start with `matched` symbols of the pattern.
 * It never reads the child table. O(P + log k) among k leaves.
 */
export class LcpSearch {
  readonly #tree: FlatTree;
  readonly #shortRun: number;
  /** How much of the pattern the leaf at the last bound starts with. */
  #matchedAtBound = 0;

  /** Tests lower `shortRun`, so that small texts reach every path. */
  constructor(tree: FlatTree, shortRun = SHORT_RUN) {
    this.#tree = tree;
    this.#shortRun = shortRun;
  }

  /** The leaves that start with `pattern`, or the empty range at the place where they would be. */
  find(pattern: Symbols, low: number, high: number, matched: number): LeafRange {
    if (matched === pattern.length) return { start: low, end: high };
    const start = this.bound(pattern, low, high, matched, false);
    if (this.#matchedAtBound < pattern.length) return { start, end: start };

    const { lcp } = this.#tree;
    const near = Math.min(high, start + 1 + this.#shortRun);
    let end = start + 1;
    while (end < near && lcp[end] >= pattern.length) end++;
    return { start, end: end < near ? end : this.bound(pattern, end, high, matched, true) };
  }

  /** The first leaf that is not less than `pattern`. With `pastMatches`, the first that does not start with it either. */
  bound(pattern: Symbols, low: number, high: number, matched: number, pastMatches: boolean): number {
    const tree = this.#tree;
    const { text, suffixArray } = tree;
    // How much of the pattern the leaves `low - 1` and `high` start with. All those between have the lesser amount.
    let left = matched;
    let right = matched;
    while (low < high) {
      const middle = (low + high) >>> 1;
      let known = Math.min(left, right);
      // Where the two differ widely, the LCP array saves comparing the difference again.
      if (left - right > this.#shortRun) known = Math.min(left, this.#sharedLength(low - 1, middle));
      else if (right - left > this.#shortRun) known = Math.min(right, this.#sharedLength(middle, high));

      const position = suffixArray[middle];
      const length = documentEndAt(tree, position) - position;
      const agreed = agreement(text, position, pattern, known, Math.min(length, pattern.length));
      const isBefore =
        agreed === pattern.length
          ? pastMatches
          : agreed === length || text[position + agreed] < pattern[agreed];
      if (isBefore) {
        low = middle + 1;
        left = agreed;
      } else {
        high = middle;
        right = agreed;
      }
    }
    this.#matchedAtBound = right;
    return low;
  }

  #sharedLength(left: number, right: number): number {
    if (right - left > this.#shortRun) return this.#tree.sharedLength(left, right);
    const { lcp } = this.#tree;
    let least = lcp[right];
    for (let leaf = left + 1; leaf < right; leaf++) least = Math.min(least, lcp[leaf]);
    return least;
  }
}
