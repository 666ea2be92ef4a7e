/**
 * Which documents a range of leaves touches. Both structures rest on each leaf's previous leaf of the same
 * document.
 */
import { RangeMinimum } from '../structures/range-minimum.ts';
import { sortIntegers } from '../structures/sort-integers.ts';
import type { LeafRange } from '../walk/walk.ts';
import type { FlatTree } from './flat-tree.ts';

/** For each leaf, 1 + the previous leaf of its document, or 0 if there is none. */
function afterPreviousLeaves(tree: FlatTree): Uint32Array {
  const afterPrevious = new Uint32Array(tree.leaves);
  const afterLatest = new Uint32Array(tree.documentEnds.length);
  for (let leaf = 0; leaf < tree.leaves; leaf++) {
    const document = tree.documentAt(tree.suffixArray[leaf]);
    afterPrevious[leaf] = afterLatest[document];
    afterLatest[document] = leaf + 1;
  }
  return afterPrevious;
}

/**
 * Muthukrishnan's document listing. In a range, each document has exactly one leaf whose previous leaf lies outside,
 * and range minima find those without touching the others. O(n) time to build, and 6 bytes a symbol.
 */
export class DocumentLister {
  readonly #tree: FlatTree;
  readonly #afterPrevious: Uint32Array;
  readonly #minima: RangeMinimum;

  constructor(tree: FlatTree) {
    this.#tree = tree;
    this.#afterPrevious = afterPreviousLeaves(tree);
    this.#minima = new RangeMinimum(this.#afterPrevious);
  }

  /** In increasing order. O(1) a document. */
  list({ start, end }: LeafRange): number[] {
    const documents: number[] = [];
    const pending = [start, end];
    while (pending.length > 0) {
      const high = pending.pop() as number;
      const low = pending.pop() as number;
      if (low === high) continue;
      const leaf = this.#minima.find(low, high - 1);
      if (this.#afterPrevious[leaf] > start) continue;
      documents.push(this.#tree.documentAt(this.#tree.suffixArray[leaf]));
      pending.push(low, leaf, leaf + 1, high);
    }
    return Array.from(sortIntegers(new Uint32Array(documents)));
  }
}

/**
 * Hui's count of distinct documents. A leaf repeats its document in exactly the nodes that hold its previous leaf too,
 * so each such pair is charged to a split of the lowest of them. O(n) time to build, and 4 bytes a symbol.
 */
export class DocumentCounter {
  /** The charges to all splits up to each. */
  readonly #repeats: Uint32Array;

  constructor(tree: FlatTree) {
    const afterPrevious = afterPreviousLeaves(tree);
    const repeats = new Uint32Array(tree.leaves);
    for (let leaf = 1; leaf < tree.leaves; leaf++) {
      if (afterPrevious[leaf] > 0) repeats[tree.splitBetween(afterPrevious[leaf] - 1, leaf)]++;
    }
    for (let split = 1; split < tree.leaves; split++) repeats[split] += repeats[split - 1];
    this.#repeats = repeats;
  }

  /** The leaves must be those of a node. O(1). */
  count(start: number, end: number): number {
    return start === end ? 0 : end - start - (this.#repeats[end - 1] - this.#repeats[start]);
  }
}
