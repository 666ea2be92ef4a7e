/**
 * The Cartesian tree of the LCP array, as the child table that core's child-table.ts describes.
 *
 * Each chunk first builds the tree of its own splits. That is final except along its two spines, where a child may
 * lie in another chunk. Each chunk then mends its own spines, and passes over whole chunks by their roots.
 * It looks inside another only if no root between the two is above both of theirs. There are fewer than two such
 * pairs for each chunk, so the work is linear.
 */

import { get, lane, set } from './memory';
import { children, chunkRoots, chunkShift, lcp, length } from './state';

const NOTHING: u64 = u64.MAX_VALUE;

/** The lower a split's height, the nearer it is to the root. Ties are settled as by core's `splitPriority`. */
function heightOf(split: u32): u64 {
  const mixed = split * 0x9e3779b1;
  return ((<u64>get(lcp, split)) << 32) | <u64>((mixed ^ (mixed >> 15)) * 0x85ebca6b);
}

/** Builds the tree of the splits `start..end`, which lie in one chunk, and notes its root. */
export function buildChunkTree(start: u32, end: u32): void {
  const table = children;
  // The right spine: a height and a split in each 16 bytes, above a floor that nothing is lower than.
  const floor = lane(0);
  let top = floor;
  let topHeight: u64 = 0;
  store<u64>(floor, 0);
  for (let split = start; split < end; split++) {
    const height = heightOf(split);
    if (height < topHeight) {
      let below = split - 1;
      top -= 16;
      for (topHeight = load<u64>(top); height < topHeight; topHeight = load<u64>(top)) {
        const parent = load<u32>(top, 8);
        set(table, parent, below - parent);
        below = parent;
        top -= 16;
      }
      set(table, split - 1, split - 1 - below);
    }
    top += 16;
    topHeight = height;
    store<u64>(top, height);
    store<u32>(top, split, 8);
  }
  set(table, end - 1, 0);
  set(chunkRoots, start >> chunkShift, load<u32>(floor, 24));
}

/** Gives the splits on both spines of the chunk `start..end` their outer children. */
export function mendSpines(start: u32, end: u32): void {
  mendSpine(end - 1, 1);
  mendSpine(start, -1);
}

/**
 * Climbs the spine from the split at the chunk's `edge`. A split's outer child is the lowest of all splits up to
 * the first that is lower than itself, going `outward`. That range only widens as we climb.
 */
function mendSpine(edge: u32, outward: i32): void {
  const root = get(chunkRoots, edge >> chunkShift);
  const chunkMask: u32 = (1 << chunkShift) - 1;
  const nearSide: u32 = outward > 0 ? 0 : chunkMask;
  let child: u32 = 0;
  let childHeight = NOTHING;
  let beyond = edge + outward;
  for (let split = edge; ; split = nextLower(split, -outward)) {
    const height = heightOf(split);
    // Splits run from 1 to length - 1.
    while (beyond - 1 < length - 1) {
      const otherRoot = get(chunkRoots, beyond >> chunkShift);
      const skipsChunk = (beyond & chunkMask) === nearSide && heightOf(otherRoot) > height;
      const candidate = skipsChunk ? otherRoot : beyond;
      const candidateHeight = heightOf(candidate);
      if (candidateHeight < height) break;
      if (candidateHeight < childHeight) {
        child = candidate;
        childHeight = candidateHeight;
      }
      if (skipsChunk) beyond = outward > 0 ? beyond + chunkMask + 1 : max(beyond - chunkMask, 1) - 1;
      else beyond = skipDeeper(beyond + outward, outward, <u32>(childHeight >> 32));
    }
    if (childHeight !== NOTHING) {
      if (outward > 0) set(children, split, child - split);
      else set(children, split - 1, split - 1 - child);
    }
    if (split === root) return;
    child = split;
    childHeight = height;
  }
}

/** The nearest split that is lower than `split`, going one way. Its chunk must have one. */
function nextLower(split: u32, step: i32): u32 {
  const height = heightOf(split);
  let next = split;
  do next = skipDeeper(next + step, step, get(lcp, split));
  while (heightOf(next) > height);
  return next;
}

/** Passes over splits deeper than `depth`, and stops at the first of the next chunk, or at the end. */
function skipDeeper(from: u32, step: i32, depth: u32): u32 {
  const chunkMask: u32 = (1 << chunkShift) - 1;
  const depths = lcp;
  const limit = i32x4.splat(depth);
  let split = from;
  if (get(depths, split) <= depth) return split;
  let left = min(step > 0 ? (0 - from) & chunkMask : (from + 1) & chunkMask, step > 0 ? length - from : from);
  for (const behind: u32 = step > 0 ? 0 : 3; left >= 4; left -= 4, split += 4 * step) {
    if (!i32x4.all_true(i32x4.gt_s(v128.load(depths + ((split - behind) << 2)), limit))) break;
  }
  for (; left > 0 && get(depths, split) > depth; left--) split += step;
  return split;
}

/** The root of the whole tree, which is the lowest of the chunks' roots. */
export function writeRoot(): void {
  let root = get(chunkRoots, 0);
  for (let chunk: u32 = 1; chunk <= (length - 1) >> chunkShift; chunk++) {
    if (heightOf(get(chunkRoots, chunk)) < heightOf(root)) root = get(chunkRoots, chunk);
  }
  set(children, 0, root);
}
