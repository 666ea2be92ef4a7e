import type { LeafRange, Symbols } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { Suffixes, sizeOf } from '../../lookup/suffixes.ts';
import { sum } from '../../sum.ts';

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

/**
 * Cuts the order into about `count` slices, the largest first. Suffixes that agree in their first `depth` symbols
 * stay together, so a string of that length or more has all its occurrences in one slice.
 */
export function cutIntoSlices(shards: Shard[], count: number, depth: number): Slice[] {
  const keys = chooseKeys(shards, count, Math.min(depth, LONGEST_KEY));
  const cuts = shards.map((shard) => {
    const suffixes = new Suffixes(shard);
    return [0, ...keys.map((key) => suffixes.find(key).start), shard.symbols];
  });
  const slices: Slice[] = [];
  for (let cut = 0, rank = 0; cut <= keys.length; cut++) {
    const leaves = cuts.map((places) => ({ start: places[cut], end: places[cut + 1] }));
    const size = sum(leaves, sizeOf);
    if (size > 0) slices.push({ rank, size, leaves });
    rank += size;
  }
  return slices.sort((a, b) => b.size - a.size);
}

function chooseKeys(shards: Shard[], count: number, length: number): Symbols[] {
  const filled = shards.filter(({ symbols }) => symbols > 0);
  const step = Math.ceil(filled.length / SAMPLED_SHARDS);
  const sampled = filled.filter((_, number) => number % step === 0);
  const samples = sampled.flatMap((shard) =>
    Array.from({ length: count - 1 }, (_, i) =>
      prefixOf(shard, Math.floor(((i + 1) * shard.symbols) / count), length),
    ),
  );
  return samples.sort(compareKeys).filter((_, i) => i % sampled.length === 0);
}

function prefixOf(shard: Shard, leaf: number, length: number): Symbols {
  const position = shard.suffixArray.get(leaf);
  return shard.text.read(
    position,
    Math.min(position + length, shard.documentEnds.get(shard.documentAt(position))),
  );
}

function compareKeys(a: Symbols, b: Symbols): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
