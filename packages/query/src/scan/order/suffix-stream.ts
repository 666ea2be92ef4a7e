import type { Symbols } from '@suffixmill/core';

/** A suffix is four integers in a row. These are their places. */
export const SHARD = 0;
export const POSITION = 1;
/** Its length: the symbols from its position to its document's end. */
export const LENGTH = 2;
/** How many symbols it shares with the suffix before it in the stream; 0 for the first. */
export const LCP = 3;
export const FIELDS = 4;

/**
 * Suffixes in a batch. A batch's cache lines of text are fetched together and used soon after, so there must be
 * enough for the fetches to overlap, and few enough for them to stay in the cache.
 */
export const BATCH = 256;

/** Suffixes in suffix order, a batch at a time. */
export interface SuffixStream {
  /** The present batch. Its reader may write to it. */
  readonly batch: Int32Array;
  /** Fills `batch`, and returns how many integers it now holds. After the last suffix, that is 0. */
  read(): number;
}

/** The leaves `start..end - 1` of one shard's suffix array. */
export interface LeafRange {
  start: number;
  end: number;
}

/** What the order needs of a shard: its text in memory, and its arrays wherever they are. */
export interface OrderedShard {
  text: Symbols;
  documents: { ends: Uint32Array; documentAt(position: number): number };
  suffixArray: StoredArray;
  lcp: StoredArray;
}

export interface StoredArray {
  get(index: number): number;
  read(start: number, end: number, into: Uint32Array): unknown;
}
