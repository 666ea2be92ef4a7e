import { DocumentFinder, type SymbolWidth, symbolView } from '@suffixmill/core';
import type { ShardEntry, StoredIndex } from '@suffixmill/format';
import { markWords } from '../dedup/marks.ts';
import type { OrderedShard } from '../order/suffix-stream.ts';
import { barrierTableLength } from '../repeats/barriers.ts';

/** A scan reads nearly everything once, in order, so a larger cache would only spend its memory. */
export const SCAN_READER = { cacheBytes: 2 ** 21 };

/** What a question keeps of a shard besides its text and its documents' ends. */
export type Extra = 'marks' | 'barriers' | 'nothing';

/** Where a shard lies in the arena, the one buffer that all threads share. */
export interface Placement {
  shard: number;
  offset: number;
  extra: Extra;
}

export interface LoadedShard extends OrderedShard {
  marks?: Int32Array;
  barriers?: Int32Array;
}

function extraWords(symbols: number, extra: Extra): number {
  if (extra === 'nothing') return 0;
  return extra === 'marks' ? markWords(symbols) : barrierTableLength(symbols);
}

/** How much of the arena a shard takes. It is a multiple of four. */
export function placedBytes({ symbols, documents }: ShardEntry, width: SymbolWidth, extra: Extra): number {
  return 4 * (documents + extraWords(symbols, extra) + Math.ceil((symbols * width) / 4));
}

/** A shard's arrays in the arena. */
export function placedArrays(index: StoredIndex, arena: SharedArrayBuffer, placement: Placement) {
  const { symbols, documents } = index.manifest.shards[placement.shard];
  const ends = new Uint32Array(arena, placement.offset, documents);
  const extra = new Int32Array(
    arena,
    ends.byteOffset + ends.byteLength,
    extraWords(symbols, placement.extra),
  );
  const text = symbolView(index.manifest.width, arena, extra.byteOffset + extra.byteLength, symbols);
  return { ends, extra, text };
}

/** A shard that has been loaded into the arena, as one thread sees it. */
export function viewShard(index: StoredIndex, arena: SharedArrayBuffer, placement: Placement): LoadedShard {
  const { ends, extra, text } = placedArrays(index, arena, placement);
  const { suffixArray, lcp } = index.shard(placement.shard);
  return {
    text,
    documents: new DocumentFinder(ends),
    suffixArray,
    lcp,
    marks: placement.extra === 'marks' ? extra : undefined,
    barriers: placement.extra === 'barriers' ? extra : undefined,
  };
}
