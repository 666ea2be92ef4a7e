import type { Manifest, ShardEntry } from '@suffixmill/format';
import { sum } from '../../sum.ts';
import type { Budget } from '../run/budget.ts';
import { Marker } from './marks.ts';
import { sieveBytes } from './sieve.ts';
import type { WindowRule } from './window-stream.ts';

/** Shards that are marked together and then written, after a pass beside each group of `partners`. */
export interface Round {
  shards: number[];
  partners: number[][];
}

export interface DedupPlan {
  threads: number;
  rounds: Round[];
}

/** If the text does not fit, threads get no more than this share of the memory that it could use. */
const SHARE_FOR_THREADS = 1 / 3;

/**
 * Whether a window is a copy can be settled against one other shard at a time. So if the text does not all fit, it
 * is cut into groups, and each is merged with each that could hold an original. Two shards are the least.
 */
export function planDedup({ shards }: Manifest, keep: WindowRule['keep'], budget: Budget): DedupPlan {
  const all = [...shards.keys()];
  const sizesWith = (threads: number) => shards.map((shard) => dedupShardBytes(shard, budget, threads));
  const wholeNeed = (threads: number) => budget.baseBytes(threads) + sum(sizesWith(threads), Number);
  const leastNeed = (threads: number) =>
    budget.baseBytes(threads) + sum(largestTwo(sizesWith(threads)), Number);
  const wholeThreads = budget.threadsThatFit(wholeNeed);
  if (wholeThreads > 0) return { threads: wholeThreads, rounds: [{ shards: all, partners: [[]] }] };

  const spare = budget.memory.bytes - leastNeed(1);
  if (spare < 0) throw refusal(budget, leastNeed(1), shards.length);
  const threads = budget.threadsThatFit((count) => leastNeed(count) + spare * (1 - SHARE_FOR_THREADS));
  const sizes = sizesWith(threads);
  const room = budget.memory.bytes - budget.baseBytes(threads);
  const rounds = pack(all, sizes, Math.min(room / 2, room - largestTwo(sizes)[0])).map((group) => {
    const others = all.filter(
      (shard) => shard < group[0] || (keep === 'none' && shard >= group[0] + group.length),
    );
    return { shards: group, partners: pack(others, sizes, room - sum(group, (shard) => sizes[shard])) };
  });
  return { threads, rounds };
}

export function dedupShardBytes(shard: ShardEntry, budget: Budget, threads: number): number {
  return (
    budget.shardBytes(shard, 'marks', threads) +
    sieveBytes(shard.symbols) +
    threads * Marker.bytesFor(shard.symbols)
  );
}

function largestTwo(sizes: number[]): number[] {
  return sizes.toSorted((a, b) => b - a).slice(0, 2);
}

/** Runs of shards that fit in `room`, or are one shard alone. Of no shards, it makes one empty run. */
function pack(shards: number[], sizes: number[], room: number): number[][] {
  const groups: number[][] = [[]];
  let used = 0;
  for (const shard of shards) {
    if (used > 0 && used + sizes[shard] > room) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(shard);
    used += sizes[shard];
  }
  return groups;
}

function refusal(budget: Budget, need: number, shards: number): Error {
  const reason = `it keeps the text of ${shards > 1 ? 'two shards' : 'a shard'} in memory, beside Node.js itself`;
  const isMostlyText = need > 1.25 * budget.baseBytes(1);
  return budget.memory.refusal(need, reason, isMostlyText ? ', or index with a smaller --shard-size' : '');
}
