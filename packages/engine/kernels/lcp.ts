/**
 * The LCP array, by the Φ algorithm (Kärkkäinen, Manzini and Puglisi). `inTextOrder` first holds each suffix's
 * predecessor in the suffix array, and then the length that the two share.
 *
 * Call the position where that shared prefix ends the suffix's reach. In text order, reaches never fall, which keeps
 * the comparing linear. And where neighbours in the text have predecessors that are neighbours too, the reach is
 * the same, so most suffixes need no look at the text at all.
 */

import { fill, gather, get, lane, set } from './memory';
import { boundaries, inTextOrder, lcp, length, suffixArray, text, widthShift } from './state';
import { agreeingBytes, boundariesFrom } from './text';

/** Few enough suffixes that their text stays in the cache. */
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

/** The reach of the suffix at `position`, which is known to be no less than `atLeast`. */
function reachOf(position: u32, atLeast: u32): u32 {
  const predecessor = get(inTextOrder, position);
  if (predecessor === length) return position;
  const vector: u32 = 16 >> widthShift;
  // Most comparisons end in the first vector. Starting there lets them run without waiting for `atLeast`.
  const first = sharedInVector(predecessor, position, 0);
  if (first < vector) return position + first;
  let shared = max(position + vector, atLeast) - position;
  // A constant step, so that each comparison can start before the last has ended.
  while (sharedInVector(predecessor, position, shared) === vector) shared += vector;
  return position + shared + sharedInVector(predecessor, position, shared);
}

/** The smallest suffix has no predecessor, and gets the text's length. */
export function notePredecessors(start: u32, end: u32): void {
  const positions = suffixArray;
  const predecessors = inTextOrder;
  let previous = start > 0 ? get(positions, start - 1) : length;
  for (let leaf = start; leaf < end; leaf++) {
    const position = get(positions, leaf);
    set(predecessors, position, previous);
    previous = position;
  }
}

/** Writes the reach at every `stride`th position. It starts off a chunk, which could take n comparisons alone. */
export function sampleReaches(stride: u32, reaches: usize): void {
  for (let chunk: u32 = 0, reach: u32 = 0; chunk * stride < length; chunk++) {
    reach = reachOf(chunk * stride, reach);
    set(reaches, chunk, reach);
  }
}

/** Replaces the predecessors of the positions `start..end` with shared lengths. `reach` is that of the first. */
export function compareInTextOrder(start: u32, end: u32, reach: u32): void {
  for (let first = start, known = reach; first < end; first += BATCH) {
    known = compareBatch(first, min(first + BATCH, end), known);
  }
}

function compareBatch(start: u32, end: u32, atLeast: u32): u32 {
  const breaks = lane(0);
  const reaches = lane(1);
  const count = listBreaks(start, end, breaks);
  prefetchPredecessors(breaks, count);
  fill(reaches, 0, end - start, 0);

  let reach = atLeast;
  for (let position = start, next: u32 = 1; position < end; ) {
    reach = reachOf(position, reach);
    set(reaches, position - start, reach);
    // A reach holds only for the positions before it. It seldom ends before the next break.
    const uncovered = max(reach, position + 1);
    position = get(breaks, next++);
    if (uncovered < position) {
      position = uncovered;
      next--;
    }
  }

  const lengths = inTextOrder + (start << 2);
  for (let i: u32 = 0, farthest: u32 = 0; i < end - start; i++) {
    farthest = max(farthest, get(reaches, i));
    set(lengths, i, farthest - start - i);
  }
  return reach;
}

/** Lists `start`, each later position whose predecessor does not follow on from the last, and `end` uncounted. */
function listBreaks(start: u32, end: u32, breaks: usize): u32 {
  const predecessors = inTextOrder;
  let count: u32 = 0;
  for (let position = start, expected = u32.MAX_VALUE; position < end; position++) {
    const predecessor = get(predecessors, position);
    set(breaks, count, position);
    count += <u32>(predecessor !== expected);
    expected = predecessor + 1;
  }
  set(breaks, count, end);
  return count;
}

function prefetchPredecessors(positions: usize, count: u32): void {
  const addresses = lane(2);
  const predecessors = inTextOrder;
  const base = text;
  const shift = widthShift;
  for (let i: u32 = 0; i < count; i++)
    set(addresses, 4 * i, base + (get(predecessors, get(positions, i)) << shift));
  gather<v128>(addresses, count, 16);
  if (boundaries === 0) return;
  for (let i: u32 = 0; i < count; i++)
    set(addresses, i, boundaries + (get(predecessors, get(positions, i)) >> 3));
  gather<u32>(addresses, count, 4);
}

/** Fills `lcp` for the leaves `start..end`. */
export function permuteLengths(start: u32, end: u32): void {
  const positions = suffixArray + (start << 2);
  const result = lcp + (start << 2);
  const lengths = inTextOrder;
  for (let i: u32 = 0; i < end - start; i++) set(result, i, lengths + (get(positions, i) << 2));
  gather<u32>(result, end - start, 4);
}
