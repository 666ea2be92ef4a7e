import type { Symbols } from '../symbols.ts';
import type { FlatTree } from '../tree/flat-tree.ts';
import { documentEndAt } from '../walk/reader.ts';
import type { LeafRange } from '../walk/walk.ts';

/** Reading this many neighbouring values costs about as much as one range minimum, and needs no structure. */
const SHORT_RUN = 64;

export const FIRST_MATCH = 0;
export const PAST_MATCHES = 1;
const ANY_MATCH = 2;
type Goal = typeof FIRST_MATCH | typeof PAST_MATCHES | typeof ANY_MATCH;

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

  /** Tests lower `shortRun`, so that small texts reach every path. */
  constructor(tree: FlatTree, shortRun = SHORT_RUN) {
    this.#tree = tree;
    this.#shortRun = shortRun;
  }

  /** The leaves that start with `pattern`, or the empty range at the place where they would be. */
  find(pattern: Symbols, low: number, high: number, matched: number): LeafRange {
    if (matched === pattern.length) return { start: low, end: high };
    const found = this.search(pattern, low, high, matched, ANY_MATCH);
    if (found >= 0) return { start: found, end: found };

    // Most patterns have few matches, and the LCP array shows where they stop.
    const { lcp } = this.#tree;
    const match = ~found;
    const lowest = Math.max(low, match - this.#shortRun);
    const highest = Math.min(high, match + 1 + this.#shortRun);
    let start = match;
    let end = match + 1;
    while (start > lowest && lcp[start] >= pattern.length) start--;
    while (end < highest && lcp[end] >= pattern.length) end++;
    return {
      start: start > lowest ? start : this.search(pattern, low, start, matched, FIRST_MATCH),
      end: end < highest ? end : this.search(pattern, end, high, matched, PAST_MATCHES),
    };
  }

  /**
   * The leaf that `goal` names, as `~leaf` for `ANY_MATCH`. If none matches, the place where the pattern
   * would be.
   */
  search(pattern: Symbols, low: number, high: number, matched: number, goal: Goal): number {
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
      if (agreed === pattern.length && goal === ANY_MATCH) return ~middle;
      const isBefore =
        agreed === pattern.length
          ? goal === PAST_MATCHES
          : agreed === length || text[position + agreed] < pattern[agreed];
      if (isBefore) {
        low = middle + 1;
        left = agreed;
      } else {
        high = middle;
        right = agreed;
      }
    }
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
