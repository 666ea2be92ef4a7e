import type { Symbols } from '@suffixmill/core';
import type { LeafRange, OrderedShard } from './suffix-stream.ts';

/** A stretch of the whole order, which one thread can merge alone. */
export interface Slice {
  /** How many suffixes come before it. */
  rank: number;
  size: number;
  /** Its leaves in each shard. */
  leaves: LeafRange[];
}

/** The places to cut are chosen among suffixes of this many shards. */
const SAMPLED_SHARDS = 8;
const LONGEST_KEY = 32;

/** All of the order over shards of these lengths. */
export function wholeOrder(lengths: number[]): Slice {
  const size = lengths.reduce((sum, length) => sum + length, 0);
  return { rank: 0, size, leaves: lengths.map((end) => ({ start: 0, end })) };
}

/**
 * Cuts the order into about `count` slices, the largest first. Suffixes that agree in their first `depth` symbols
 * stay together, so a string of that length or more has all its occurrences in one slice.
 */
export function cutIntoSlices(shards: OrderedShard[], count: number, depth: number): Slice[] {
  const keys = chooseKeys(shards, count, Math.min(depth, LONGEST_KEY));
  const cuts = shards.map((shard) => [0, ...keys.map((key) => leavesBefore(shard, key)), shard.text.length]);
  const slices: Slice[] = [];
  for (let cut = 0, rank = 0; cut <= keys.length; cut++) {
    const leaves = cuts.map((places) => ({ start: places[cut], end: places[cut + 1] }));
    const size = leaves.reduce((sum, { start, end }) => sum + end - start, 0);
    if (size > 0) slices.push({ rank, size, leaves });
    rank += size;
  }
  return slices.sort((a, b) => b.size - a.size);
}

function chooseKeys(shards: OrderedShard[], count: number, length: number): Symbols[] {
  const filled = shards.filter(({ text }) => text.length > 0);
  const step = Math.ceil(filled.length / SAMPLED_SHARDS);
  const sampled = filled.filter((_, number) => number % step === 0);
  const samples = sampled.flatMap((shard) =>
    Array.from({ length: count - 1 }, (_, i) =>
      prefixOf(shard, Math.floor(((i + 1) * shard.text.length) / count), length),
    ),
  );
  return samples.sort(compareKeys).filter((_, i) => i % sampled.length === 0);
}

/** How many of a shard's suffixes sort before `key`. */
function leavesBefore(shard: OrderedShard, key: Symbols): number {
  let low = 0;
  let high = shard.text.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareKeys(prefixOf(shard, middle, key.length), key) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function prefixOf({ text, documents, suffixArray }: OrderedShard, leaf: number, length: number): Symbols {
  const position = suffixArray.get(leaf);
  return text.subarray(position, Math.min(position + length, documents.ends[documents.documentAt(position)]));
}

function compareKeys(a: Symbols, b: Symbols): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
