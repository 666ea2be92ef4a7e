import { DOCUMENT_END, type LeafRange } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import type { Finder, Task } from './finder.ts';
import type { LoadedSuffixes } from './loaded-suffixes.ts';
import { MinimumTree } from './minimum-tree.ts';

/**
 * Matches by suffix links, one step for each symbol of the query, in O(log n) time a step and a match whatever the
 * input. It has to invert the whole suffix array first, so it is kept for runs and periodic text, where the
 * finders that skip would compare the same symbols over and over.
 */
export class LinkWalk {
  /** Beyond those of the loaded shard. */
  static readonly BYTES_A_SYMBOL = 12.6;

  readonly #suffixes: LoadedSuffixes;
  readonly #lcp: MinimumTree;
  readonly #positions: MinimumTree;
  readonly #leafAt: Uint32Array;
  #runEnds: Uint32Array | undefined;

  constructor(shard: Shard, suffixes: LoadedSuffixes) {
    const { suffixArray } = suffixes;
    this.#suffixes = suffixes;
    this.#lcp = new MinimumTree(shard.lcp.read());
    this.#positions = new MinimumTree(suffixArray);
    this.#leafAt = new Uint32Array(suffixArray.length);
    for (let leaf = 0; leaf < suffixArray.length; leaf++) this.#leafAt[suffixArray[leaf]] = leaf;
  }

  /** Reports the matches that start at `from` or later: the longest, or with `all` every maximal one. */
  *walk(task: Task, from: number, all: boolean): Finder {
    const { query, minLength } = task;
    // The suffix of `leaf` starts with `query[start..start + length)`.
    let leaf = 0;
    let length = 0;
    for (let start = from; start + minLength <= query.length; start++) {
      this.#suffixes.visits++;
      if (task.isDue()) yield start;
      const gain = this.#suffixes.closest(
        this.#around(leaf, length),
        length,
        query,
        start + length,
        query.length,
      );
      leaf = gain.leaf;
      length += gain.length;
      if (length >= minLength && all) {
        this.#reportMaximal(task, start, leaf, length);
      } else if (length >= minLength && gain.length > 0) {
        const leaves = this.#around(leaf, length);
        task.report(start, length, this.#positions.least(leaves.start, leaves.end));
      }
      if (length > 1) leaf = this.#leafAt[this.#suffixes.suffixArray[leaf] + 1];
      if (length > 0) length--;
    }
  }

  /** The leaves that agree with `leaf` in `depth` symbols. */
  #around(leaf: number, depth: number): LeafRange {
    if (depth === 0) return this.#suffixes.all;
    return { start: this.#lcp.previousUnder(leaf, depth), end: this.#lcp.nextUnder(leaf + 1, depth) };
  }

  /** Of the leaves that match `minLength` symbols, reports those whose match cannot go on to the left. */
  #reportMaximal({ query, minLength, report }: Task, start: number, best: number, length: number): void {
    this.#runEnds ??= this.#findRuns();
    const leaves = this.#around(best, minLength);
    for (let leaf = leaves.start; leaf < leaves.end; ) {
      if (start > 0 && this.#symbolBefore(leaf) === query[start - 1]) {
        leaf = this.#runEnds[leaf];
      } else {
        const shared = this.#lcp.least(Math.min(leaf, best) + 1, Math.max(leaf, best) + 1);
        report(start, Math.min(length, shared), this.#suffixes.suffixArray[leaf++]);
      }
    }
  }

  /** For each leaf, the next one that has another symbol before it. */
  #findRuns(): Uint32Array {
    const runEnds = new Uint32Array(this.#leafAt.length);
    for (let leaf = runEnds.length - 1, following = Number.NaN; leaf >= 0; leaf--) {
      const symbol = this.#symbolBefore(leaf);
      runEnds[leaf] = symbol === following ? runEnds[leaf + 1] : leaf + 1;
      following = symbol;
    }
    return runEnds;
  }

  #symbolBefore(leaf: number): number {
    const position = this.#suffixes.suffixArray[leaf];
    return this.#suffixes.roomBefore(position) > 0 ? this.#suffixes.text[position - 1] : DOCUMENT_END;
  }
}
