import { DOCUMENT_END, type LeafRange, type Symbols } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';

export const sizeOf = ({ start, end }: LeafRange): number => end - start;

interface Values {
  get(index: number): number;
}

/** What a search reads. A shard on disk is one; so is a copy of it in memory. */
export interface SuffixColumns extends Pick<Shard, 'symbols' | 'documentAt' | 'documentStart'> {
  text: Values;
  suffixArray: Values;
  documentEnds: Values;
}

/**
 * Searches a shard's sorted suffixes. It moves down the tree by binary search among a node's leaves, which reads
 * two columns, where the child table would take four, and takes O(log n) pages however deep the tree is.
 */
export class Suffixes {
  readonly columns: SuffixColumns;
  readonly all: LeafRange;
  /** Suffixes visited and symbols compared so far, for callers that weigh one way of searching against another. */
  visits = 0;
  comparisons = 0;

  constructor(columns: SuffixColumns) {
    this.columns = columns;
    this.all = { start: 0, end: columns.symbols };
  }

  /** The leaves whose suffixes start with `pattern[from..to)`, or the empty range where they would be. */
  find(pattern: Symbols, from = 0, to = pattern.length): LeafRange {
    return this.narrow(this.candidates(pattern, from, to), 0, pattern, from, to);
  }

  /** Leaves among which lie all of those that `find` gives. */
  candidates(_pattern: Symbols, _from: number, _to: number): LeafRange {
    return this.all;
  }

  /** Of `leaves`, which agree in `depth` symbols, those that go on with `pattern[from..to)`. */
  narrow(leaves: LeafRange, depth: number, pattern: Symbols, from = 0, to = pattern.length): LeafRange {
    const { leaf, length, start, end } = this.closest(leaves, depth, pattern, from, to);
    if (length < to - from || start === end) return { start, end: start };
    return {
      start: this.#edge(leaf, start - 1, depth, pattern, from, to),
      end: this.#edge(leaf, end, depth, pattern, from, to) + 1,
    };
  }

  /**
   * Of `leaves`, which agree in `depth` symbols, one that goes on with the most of `pattern[from..to)`, and with
   * how much. All that go on with the whole of it lie in `start..end - 1`.
   */
  closest({ start, end }: LeafRange, depth: number, pattern: Symbols, from: number, to: number) {
    let leaf = start;
    let length = 0;
    // A suffix between two others shares with the pattern at least what both of them do.
    for (let below = 0, above = 0; start < end; ) {
      const middle = (start + end) >>> 1;
      const order = this.#compare(middle, depth, pattern, from, to, Math.min(below, above));
      const shared = order < 0 ? ~order : order;
      if (shared >= length) {
        leaf = middle;
        length = shared;
      }
      if (shared === to - from) break;
      if (order < 0) {
        start = middle + 1;
        below = shared;
      } else {
        end = middle;
        above = shared;
      }
    }
    return { leaf, length, start, end };
  }

  /** The symbol that a leaf's suffix has at `depth`, or DOCUMENT_END. */
  symbolAt(leaf: number, depth: number): number {
    const position = this.columns.suffixArray.get(leaf);
    return depth < this.roomAfter(position) ? this.columns.text.get(position + depth) : DOCUMENT_END;
  }

  /** How many symbols its document has from `position` on. */
  roomAfter(position: number): number {
    return this.columns.documentEnds.get(this.columns.documentAt(position)) - position;
  }

  /** How many symbols its document has before `position`. */
  roomBefore(position: number): number {
    return position - this.columns.documentStart(this.columns.documentAt(position));
  }

  /** How many symbols from `position` on equal those of `pattern` from `from` on, up to `most`. */
  sharedAfter(position: number, pattern: Symbols, from: number, most: number): number {
    const { text } = this.columns;
    let length = 0;
    while (length < most && text.get(position + length) === pattern[from + length]) length++;
    this.comparisons += length;
    return length;
  }

  /** How many symbols before `position` equal those of `pattern` before `end`, up to `most`. */
  sharedBefore(position: number, pattern: Symbols, end: number, most: number): number {
    const { text } = this.columns;
    let length = 0;
    while (length < most && text.get(position - length - 1) === pattern[end - length - 1]) length++;
    this.comparisons += length;
    return length;
  }

  /** The last leaf that has the pattern, on the way from `inside`, which has it, to `outside`, which has not. */
  #edge(inside: number, outside: number, depth: number, pattern: Symbols, from: number, to: number): number {
    for (let known = 0; Math.abs(outside - inside) > 1; ) {
      const middle = (inside + outside) >>> 1;
      const order = this.#compare(middle, depth, pattern, from, to, known);
      if (order === to - from) {
        inside = middle;
      } else {
        outside = middle;
        known = order < 0 ? ~order : order;
      }
    }
    return inside;
  }

  /** How much of the pattern a suffix has after `depth`, at least `known`; its complement if the suffix is less. */
  #compare(leaf: number, depth: number, pattern: Symbols, from: number, to: number, known: number): number {
    this.visits++;
    const suffix = this.columns.suffixArray.get(leaf);
    const position = suffix + depth;
    const most = Math.min(to - from, this.roomAfter(suffix) - depth);
    const shared = known + this.sharedAfter(position + known, pattern, from + known, most - known);
    if (shared === to - from) return shared;
    return shared === most || this.columns.text.get(position + shared) < pattern[from + shared]
      ? ~shared
      : shared;
  }
}
