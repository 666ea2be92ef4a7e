/**
 * The LCP array, by the sparse Φ algorithm (Kärkkäinen, Manzini and Puglisi). In text order, the prefix that a suffix
 * shares with its predecessor shrinks by at most one symbol a step. So Kasai's scan over one position in
 * 2^`sparseShift` gives a lower bound for every other, in a table small enough for the cache, and comparing on
 * from there takes O(n 2^`sparseShift`) symbols in all, 16 bytes at a time.
 */

import { get, lane, pick, set } from './memory';
import { boundaries, lcp, length, sparseLcp, sparseShift, suffixArray, text, widthShift } from './state';
import { agreeingBytes, boundariesFrom } from './text';

/** Stands for the predecessor of the smallest suffix. */
const NONE: u32 = u32.MAX_VALUE;
/** Marks an entry of `sparseLcp` that holds its length already, and no longer its predecessor. */
const KNOWN: u32 = 1 << 30;
const BATCH: u32 = 1024;

/**
 * How many more symbols, out of one vector's, two suffixes share after the first `shared`.
 * The smaller suffix ends first if either does, so only its document's end is looked for.
 */
function sharedInVector(smaller: u32, larger: u32, shared: u32): u32 {
  const at = smaller + shared;
  const agreeing = agreeingBytes(text + (at << widthShift), text + ((larger + shared) << widthShift));
  const left = boundaries === 0 ? length - at : ctz(boundariesFrom(at) & ~(<u32>(shared === 0)));
  return min(agreeing >> widthShift, left);
}

function sharedLength(smaller: u32, larger: u32, atLeast: u32): u32 {
  const vector: u32 = 16 >> widthShift;
  let shared = atLeast;
  let more: u32;
  do {
    more = sharedInVector(smaller, larger, shared);
    shared += more;
  } while (more === vector);
  return shared;
}

/** Notes the predecessor of each sampled suffix among the leaves `start..end`. */
export function samplePredecessors(start: u32, end: u32): void {
  const offGrid: u32 = (1 << sparseShift) - 1;
  for (let leaf = start; leaf < end; leaf++) {
    const position = get(suffixArray, leaf);
    if (position & offGrid) continue;
    set(sparseLcp, position >> sparseShift, leaf > 0 ? get(suffixArray, leaf - 1) : NONE);
  }
}

/**
 * Kasai's scan over every `stride`th sample in `start..end`. A first scan with a wide stride gives each task of the
 * second its starting length, which it would otherwise take up to n comparisons to find.
 */
export function compareSamples(start: u32, end: u32, stride: u32): void {
  let shared: u32 = 0;
  for (let sample = start; sample < end; sample += stride) {
    const entry = get(sparseLcp, sample);
    if (entry === NONE) shared = 0;
    else if (entry & KNOWN) shared = entry ^ KNOWN;
    else shared = sharedLength(entry, sample << sparseShift, shared);
    set(sparseLcp, sample, shared | KNOWN);
    shared -= min(shared, stride << sparseShift);
  }
}

/** Fills `lcp` for the leaves `start..end`. */
export function compareNeighbours(start: u32, end: u32): void {
  if (start === 0) set(lcp, 0, 0);
  for (let first = max<u32>(start, 1); first < end; first += BATCH) {
    const stop = min(first + BATCH, end);
    writeLowerBounds(first, stop);
    for (let count = compareFirstVectors(first, stop), i: u32 = 0; i < count; i++) {
      const leaf = get(lane(0), i);
      set(lcp, leaf, sharedLength(get(suffixArray, leaf - 1), get(suffixArray, leaf), get(lcp, leaf)));
    }
  }
}

function writeLowerBounds(start: u32, end: u32): void {
  const offGrid: u32 = (1 << sparseShift) - 1;
  for (let leaf = start; leaf < end; leaf++) {
    const position = get(suffixArray, leaf);
    const bound = (get(sparseLcp, position >> sparseShift) ^ KNOWN) - (position & offGrid);
    set(lcp, leaf, pick(bound >> 31, 0, bound));
  }
}

/** Has no branch, so its cache misses overlap. Lists in lane 0 the leaves that need more, and counts them. */
function compareFirstVectors(start: u32, end: u32): u32 {
  const unfinished = lane(0);
  const vector: u32 = 16 >> widthShift;
  let count: u32 = 0;
  for (let leaf = start; leaf < end; leaf++) {
    const bound = get(lcp, leaf);
    const more = sharedInVector(get(suffixArray, leaf - 1), get(suffixArray, leaf), bound);
    set(lcp, leaf, bound + more);
    set(unfinished, count, leaf);
    count += <u32>(more === vector);
  }
  return count;
}
