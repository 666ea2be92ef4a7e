import type { LeafRange } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { firstPositions } from '../lookup/pyramids.ts';
import { type Suffixes, sizeOf } from '../lookup/suffixes.ts';
import type { Finder, Target, Task } from './finder.ts';

/** Up to this many leaves, reading them all is quicker than the pyramid. */
const FEW_LEAVES = 256;

/** The first tail that is tried is this much longer than a seed, so that it seldom occurs by chance. */
const TAIL_MARGIN = 2;

/**
 * Finds the longest matches, those that lie within no other, without visiting most of the query.
 *
 * The next one must hold a window that ends `minLength` after the first start still possible, and past the last
 * match. The window is tried from its end backwards: as soon as a tail of it is absent, so is every string that
 * holds that tail, and all starts up to it are ruled out at once. Where little matches, that is one search for
 * about every `minLength / 2` symbols, or a look at the filter; within a long match it is none.
 */
export function* probeLongest(target: Target, task: Task, first: number): Finder {
  const { shard, suffixes, filter, seeding } = target;
  const { query, minLength } = task;
  let start = first;
  let reached = 0;
  // `query[present..end)` occurs. The next tail to try is `step` longer.
  let end = 0;
  let present = 0;
  let step = 0;
  while (Math.max(start + minLength, reached + 1) <= query.length) {
    if (task.isDue()) yield start;
    if (filter && start + minLength > Math.max(end, reached)) {
      const seed = start - (start % seeding.stride) + seeding.stride - 1;
      suffixes.visits++;
      if (sizeOf(filter.leavesOf(query, seed)) === 0) {
        start = seed + 1;
        continue;
      }
    }
    if (start + minLength > end || reached >= end) {
      end = Math.max(start + minLength, reached + 1);
      present = end;
      step = seeding.length + TAIL_MARGIN;
    }
    if (present > start) {
      // While the window's end is held by the last match, bisecting bounds the number of tries.
      const from = Math.max(present - step, present === end ? start : (start + present) >>> 1);
      const { leaf, length } = suffixes.closest(suffixes.candidates(query, from, end), 0, query, from, end);
      if (length < end - from) {
        start = from + 1;
      } else {
        step = present === end ? 1 : 2 * step;
        present = from - sharedToTheLeft(suffixes, leaf, task, from, from - start);
      }
    } else {
      reached = start + reportLongest(shard, suffixes, task, start, end);
      start++;
    }
  }
}

/** How far the query goes on matching to the left of `from` at the one place that `leaf` stands for. */
function sharedToTheLeft(
  suffixes: Suffixes,
  leaf: number,
  { query }: Task,
  from: number,
  most: number,
): number {
  const position = suffixes.columns.suffixArray.get(leaf);
  return suffixes.sharedBefore(position, query, from, Math.min(most, suffixes.roomBefore(position)));
}

/** Reports the longest match at `start`, given that `query[start..end)` occurs, and returns its length. */
function reportLongest(
  shard: Shard,
  suffixes: Suffixes,
  { query, report }: Task,
  start: number,
  end: number,
): number {
  const found = suffixes.find(query, start, end);
  const { length } = suffixes.closest(found, end - start, query, end, query.length);
  const leaves = sizeOf(found) === 1 ? found : suffixes.narrow(found, end - start, query, end, end + length);
  report(start, end - start + length, leastPosition(shard, suffixes, leaves));
  return end - start + length;
}

function leastPosition(shard: Shard, { columns }: Suffixes, leaves: LeafRange): number {
  if (sizeOf(leaves) > FEW_LEAVES) return firstPositions(shard, leaves, 1)[0];
  let least = columns.symbols;
  for (let leaf = leaves.start; leaf < leaves.end; leaf++)
    least = Math.min(least, columns.suffixArray.get(leaf));
  return least;
}
