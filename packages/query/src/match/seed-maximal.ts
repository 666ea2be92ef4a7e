import { sizeOf } from '../lookup/suffixes.ts';
import type { Finder, Target, Task } from './finder.ts';

/** So few candidates are quicker to try than to narrow down first. */
const FEW_LEAVES = 12;

export type Found = Parameters<Task['report']>;

/** Finds every maximal exact match that starts at `first` or later, each from the first seed that it holds. */
export function* seedMaximal(target: Target, task: Task, first: number): Finder {
  const { suffixes, filter } = target;
  const { length, stride } = target.seeding;
  const { query } = task;
  // A seed's matches are held back until it has them all, in case another finder takes over meanwhile.
  const found: Found[] = [];
  for (
    let start = first, seed = first + stride - 1;
    seed + length <= query.length;
    start += stride, seed += stride
  ) {
    suffixes.visits++;
    if (task.isDue()) yield start;
    let leaves = filter ? filter.leavesOf(query, seed) : suffixes.all;
    if (sizeOf(leaves) > FEW_LEAVES) leaves = suffixes.narrow(leaves, 0, query, seed, seed + length);
    for (let leaf = leaves.start; leaf < leaves.end; leaf++) {
      const match = extend(target, task, suffixes.columns.suffixArray.get(leaf), seed);
      if (match) found.push(match);
      if (leaf - leaves.start >= FEW_LEAVES && task.isDue()) yield start;
    }
    if (found.length > 0) for (const match of found.splice(0)) task.report(...match);
  }
}

/** The match through a seed and a position of the text, if there is one, and no earlier seed lies in it. */
export function extend(
  { suffixes, seeding }: Pick<Target, 'suffixes' | 'seeding'>,
  { query, minLength }: Pick<Task, 'query' | 'minLength'>,
  position: number,
  seed: number,
): Found | undefined {
  suffixes.visits++;
  const left = suffixes.sharedBefore(
    position,
    query,
    seed,
    Math.min(seeding.stride, seed, suffixes.roomBefore(position)),
  );
  if (left === seeding.stride) return undefined;
  const right = suffixes.sharedAfter(
    position,
    query,
    seed,
    Math.min(query.length - seed, suffixes.roomAfter(position)),
  );
  return left + right >= minLength ? [seed - left, left + right, position - left] : undefined;
}
