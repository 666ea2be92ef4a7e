import { setImmediate as letEventsRun } from 'node:timers/promises';
import { MINIMA_BLOCK, minimaLength, minimaLevelStarts } from '../shard/minima.ts';
import type { Workbench } from './workbench.ts';

export interface Pyramids {
  /** Over the leaves' positions. It finds a range's first occurrences without reading them all. */
  positionMinima: Uint32Array;
  /**
   * Over 1 + the previous leaf of the same document, or 0 if there is none. In the range that starts at leaf
   * `first`, each document has exactly one leaf whose value is at most `first`.
   */
  previousMinima: Uint32Array;
}

/** Few documents end in one stretch if there are this many stretches to each. */
const STRETCHES_A_DOCUMENT = 4;
const LEAST_STRETCH_SHIFT = 4;

/** One pass over the suffix array, with pauses: the thread that makes it also hands out the engine's tasks. */
export async function buildPyramids(
  bench: Workbench,
  suffixArray: Uint32Array,
  documentEnds: Uint32Array,
): Promise<Pyramids> {
  const leaves = suffixArray.length;
  const positionMinima = new Uint32Array(minimaLength(leaves));
  const previousMinima = new Uint32Array(minimaLength(leaves));
  if (leaves < 2) return { positionMinima, previousMinima };

  const { kernels, input, output } = bench;
  const map = documentEnds.length > 1 ? mapDocuments(bench, documentEnds, leaves) : undefined;
  for (const { first, count, units } of bench.pieces(suffixArray, MINIMA_BLOCK, 2 ** 32 - 1)) {
    const minima = bench.integers(output, units);
    kernels.leastPositions(input, count, output);
    positionMinima.set(minima, first / MINIMA_BLOCK);
    if (map) kernels.leastPrevious(input, count, output, first, map.stretches, map.shift);
    else for (let block = 0; block < units; block++) minima[block] = first + block * MINIMA_BLOCK;
    previousMinima.set(minima, first / MINIMA_BLOCK);
    await letEventsRun();
  }
  raiseLevels(positionMinima, leaves);
  raiseLevels(previousMinima, leaves);
  return { positionMinima, previousMinima };
}

/** The tables that find a position's document. They grow with the documents, so for most texts they stay cached. */
function mapDocuments(bench: Workbench, documentEnds: Uint32Array, symbols: number) {
  const documents = bench.allocate(2 * documentEnds.length);
  const entries = bench.integers(documents, 2 * documentEnds.length);
  let filled = 0;
  for (let i = 0; i < documentEnds.length; i++) {
    if (documentEnds[i] > (i > 0 ? documentEnds[i - 1] : 0)) entries[2 * filled++] = documentEnds[i];
  }
  const shift = Math.max(LEAST_STRETCH_SHIFT, Math.floor(Math.log2(symbols / filled / STRETCHES_A_DOCUMENT)));
  const stretches = bench.allocate((symbols >>> shift) + 1);
  bench.kernels.mapStretches(documents, symbols, stretches, shift);
  return { stretches, shift };
}

/** Works out every level from level 0. */
function raiseLevels(minima: Uint32Array, leaves: number): void {
  const starts = minimaLevelStarts(leaves);
  for (let level = 1; level + 1 < starts.length; level++) {
    const below = minima.subarray(starts[level - 1], starts[level]);
    for (let entry = starts[level], first = 0; first < below.length; entry++, first += MINIMA_BLOCK) {
      minima[entry] = least(below.subarray(first, first + MINIMA_BLOCK));
    }
  }
}

function least(values: Uint32Array): number {
  let minimum = values[0];
  for (let i = 1; i < values.length; i++) if (values[i] < minimum) minimum = values[i];
  return minimum;
}
