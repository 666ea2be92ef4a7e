import type { DocumentFinder, Symbols } from '@suffixmill/core';
import type { Column } from '@suffixmill/format';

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

/** What the order needs of a shard: its text in memory, and its arrays on disk. */
export interface OrderedShard {
  text: Symbols;
  documents: DocumentFinder;
  suffixArray: Column;
  lcp: Column;
}
