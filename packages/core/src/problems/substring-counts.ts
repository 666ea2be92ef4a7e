import type { FlatTree } from '../tree/flat-tree.ts';
import { documentStart } from '../walk/reader.ts';

/** Sums that may pass 2^53. They are kept as numbers, and moved to bigints only before they would lose a digit. */
class ExactSums {
  readonly #recent: Float64Array;
  readonly #earlier: bigint[];

  constructor(count: number) {
    this.#recent = new Float64Array(count);
    this.#earlier = new Array(count).fill(0n);
  }

  add(sum: number, amount: number): void {
    this.#recent[sum] += amount;
    if (this.#recent[sum] < 2 ** 40) return;
    this.#earlier[sum] += BigInt(this.#recent[sum]);
    this.#recent[sum] = 0;
  }

  totals(): bigint[] {
    return this.#earlier.map((earlier, sum) => earlier + BigInt(this.#recent[sum]));
  }
}

/** Every prefix of every suffix, less those that the leaf before has too. */
export function distinctSubstrings(tree: FlatTree): bigint {
  const shared = new ExactSums(1);
  for (let leaf = 1; leaf < tree.leaves; leaf++) shared.add(0, tree.lcp[leaf]);
  return tree.documentEnds.reduce((total, end, document) => {
    const length = BigInt(end - documentStart(tree, document));
    return total + (length * (length + 1n)) / 2n;
  }, -shared.totals()[0]);
}

/**
 * A substring is counted at its first leaf, so it is longer than that leaf's LCP. It belongs to one document if it is
 * also longer than what the leaf shares with the next leaf of another.
 */
export function uniqueSubstrings(tree: FlatTree): bigint[] {
  const { suffixArray, lcp, leaves } = tree;
  const unique = new ExactSums(tree.documentEnds.length);
  for (let leaf = leaves - 1, nextDocument = -1, withOther = 0; leaf >= 0; leaf--) {
    const document = tree.documentAt(suffixArray[leaf]);
    const withNext = leaf + 1 < leaves ? lcp[leaf + 1] : 0;
    withOther = document === nextDocument ? Math.min(withOther, withNext) : withNext;
    unique.add(document, tree.documentEnd(document) - suffixArray[leaf] - Math.max(lcp[leaf], withOther));
    nextDocument = document;
  }
  return unique.totals();
}
