import { setImmediate as letEventsRun } from 'node:timers/promises';
import { DocumentFinder } from '@suffixmill/core';

/**
 * A pyramid of minima over one value a leaf. Level 0 holds the least value of each block of leaves, and each
 * further level the least of each block of the level below, up to a level of one entry. The values themselves
 * are not stored: a reader works them out for the few blocks that the pyramid sends it to.
 */
export const MINIMA_BLOCK = 128;

/** About a millisecond's work. The thread that builds a pyramid also hands out the engine's tasks. */
const BLOCKS_A_TURN = 512;

/** Where each level starts in the stored column, and last the column's length. */
export function minimaLevelStarts(leaves: number): number[] {
  const starts = [0];
  for (let entries = leaves; entries > 1; ) {
    entries = Math.ceil(entries / MINIMA_BLOCK);
    starts.push(starts[starts.length - 1] + entries);
  }
  return starts;
}

export function minimaLength(leaves: number): number {
  return minimaLevelStarts(leaves).at(-1) ?? 0;
}

/** Over the leaves' positions. It finds a range's first occurrences without reading them all. */
export function buildPositionMinima(suffixArray: Uint32Array): Promise<Uint32Array> {
  return buildPyramid(suffixArray.length, (first, end) => least(suffixArray, first, end));
}

/**
 * Over 1 + the previous leaf of the same document, or 0 if there is none. In the range that starts at leaf
 * `first`, each document has exactly one leaf whose value is at most `first`.
 */
export function buildPreviousMinima(
  suffixArray: Uint32Array,
  documentEnds: Uint32Array,
): Promise<Uint32Array> {
  if (documentEnds.length === 1) return buildPyramid(suffixArray.length, (first) => first);
  const finder = new DocumentFinder(documentEnds);
  const afterLatest = new Uint32Array(documentEnds.length);
  const documents = new Uint32Array(MINIMA_BLOCK);
  return buildPyramid(suffixArray.length, (first, end) => {
    // Two loops, so that the cache misses of each overlap.
    for (let leaf = first; leaf < end; leaf++) documents[leaf - first] = finder.documentAt(suffixArray[leaf]);
    let minimum = first;
    for (let leaf = first; leaf < end; leaf++) {
      minimum = Math.min(minimum, afterLatest[documents[leaf - first]]);
      afterLatest[documents[leaf - first]] = leaf + 1;
    }
    return minimum;
  });
}

/** Asks for the blocks of leaves in order. */
async function buildPyramid(
  leaves: number,
  leastOfLeaves: (first: number, end: number) => number,
): Promise<Uint32Array> {
  const starts = minimaLevelStarts(leaves);
  const minima = new Uint32Array(minimaLength(leaves));
  for (let level = 0; level + 1 < starts.length; level++) {
    const [belowStart, belowEnd] = level === 0 ? [0, leaves] : [starts[level - 1], starts[level]];
    for (let entry = starts[level], first = belowStart; first < belowEnd; entry++, first += MINIMA_BLOCK) {
      const end = Math.min(first + MINIMA_BLOCK, belowEnd);
      minima[entry] = level === 0 ? leastOfLeaves(first, end) : least(minima, first, end);
      if (entry % BLOCKS_A_TURN === BLOCKS_A_TURN - 1) await letEventsRun();
    }
  }
  return minima;
}

function least(values: Uint32Array, first: number, end: number): number {
  let minimum = values[first];
  for (let i = first + 1; i < end; i++) if (values[i] < minimum) minimum = values[i];
  return minimum;
}
