import { type Suffixes, sizeOf } from '../lookup/suffixes.ts';
import type { Finder, Task } from './finder.ts';

/** So few candidates are quicker to try than to narrow down first. */
const FEW_LEAVES = 12;

/**
 * Finds every maximal exact match from seeds. Seeds are `seedLength` long and start every `stride` symbols of the
 * query, so each match of `minLength` holds a whole one. It is reported from the first that it holds.
 */
export function* seedMaximal(suffixes: Suffixes, task: Task, first: number, seedLength: number): Finder {
  const { query, minLength, report } = task;
  const stride = minLength - seedLength + 1;
  // A seed's matches are held back until it has them all, in case another finder takes over meanwhile.
  const found: Parameters<Task['report']>[] = [];
  for (let seed = first + stride - 1; seed + seedLength <= query.length; seed += stride) {
    const settled = seed - stride + 1;
    if (task.isDue()) yield settled;
    let leaves = suffixes.candidates(query, seed, seed + seedLength);
    if (sizeOf(leaves) > FEW_LEAVES) leaves = suffixes.narrow(leaves, 0, query, seed, seed + seedLength);
    for (let leaf = leaves.first; leaf < leaves.end; leaf++) {
      const match = extend(suffixes, task, leaf, seed, seedLength);
      if (match) found.push(match);
      if (leaf - leaves.first >= FEW_LEAVES && task.isDue()) yield settled;
    }
    if (found.length > 0) for (const match of found.splice(0)) report(...match);
  }
}

/** The match through a seed and a leaf, if there is one, and no earlier seed lies in it. */
function extend(
  suffixes: Suffixes,
  { query, minLength }: Task,
  leaf: number,
  seed: number,
  seedLength: number,
): Parameters<Task['report']> | undefined {
  suffixes.visits++;
  const stride = minLength - seedLength + 1;
  const position = suffixes.columns.suffixArray.get(leaf);
  const left = suffixes.sharedBefore(
    position,
    query,
    seed,
    Math.min(stride, seed, suffixes.roomBefore(position)),
  );
  if (left === stride) return undefined;
  const right = suffixes.sharedAfter(
    position,
    query,
    seed,
    Math.min(query.length - seed, suffixes.roomAfter(position)),
  );
  return left + right >= minLength ? [seed - left, left + right, position - left] : undefined;
}
