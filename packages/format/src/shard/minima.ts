import { setImmediate as letEventsRun } from 'node:timers/promises';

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
  const ranks = rankDocumentEnds(documentEnds);
  const afterLatest = new Int32Array(documentEnds.length);
  const documents = new Int32Array(MINIMA_BLOCK);
  return buildPyramid(suffixArray.length, (first, end) => {
    findDocuments(ranks, suffixArray, first, end, documents);
    return leastPrevious(afterLatest, documents, first, end);
  });
}

/**
 * For each 32 positions, two words: a bit for each at which a document ends, and the count of such bits before
 * them. A position's document so costs one cache miss and no branch, and the misses of many leaves overlap.
 */
function rankDocumentEnds(documentEnds: Uint32Array): Int32Array {
  const ranks = new Int32Array(2 * (documentEnds[documentEnds.length - 1] >>> 5) + 2);
  for (const end of documentEnds) if (end > 0) ranks[2 * ((end - 1) >>> 5)] |= 1 << (end - 1);
  for (let at = 2; at < ranks.length; at += 2) ranks[at + 1] = ranks[at - 1] + countBits(ranks[at - 2]);
  return ranks;
}

/** Empty documents have no leaves, and get no number. */
function findDocuments(
  ranks: Int32Array,
  suffixArray: Uint32Array,
  first: number,
  end: number,
  into: Int32Array,
): void {
  // A loop that only gathers keeps the most misses in flight.
  for (let leaf = first; leaf < end; leaf++) into[leaf - first] = ranks[2 * (suffixArray[leaf] >>> 5) + 1];
  for (let leaf = first; leaf < end; leaf++) {
    const position = suffixArray[leaf];
    into[leaf - first] += countBits(ranks[2 * (position >>> 5)] & ~(-1 << position));
  }
}

function leastPrevious(afterLatest: Int32Array, documents: Int32Array, first: number, end: number): number {
  let minimum = first;
  for (let leaf = first; leaf < end; leaf++) {
    const document = documents[leaf - first];
    const excess = (afterLatest[document] - minimum) | 0;
    // Math.min, with no branch to wait for a miss.
    minimum = (minimum + (excess & (excess >> 31))) | 0;
    afterLatest[document] = leaf + 1;
  }
  return minimum;
}

function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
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
