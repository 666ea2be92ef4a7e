/**
 * The LCP array, second pass: the deep suffixes, by the Φ algorithm (Kärkkäinen, Manzini and Puglisi).
 * `inTextOrder` holds each one's predecessor in the suffix array, and afterwards its reach, which is the position
 * where the prefix that the two share ends.
 *
 * In text order, reaches never fall, which keeps the comparing linear. And where neighbours in the text have
 * predecessors that are neighbours too, the reach is the same, so most suffixes need no look at the text at all.
 */

import { listDeep, SHALLOW } from './lcp-shallow';
import { fill, gather, get, lane, set } from './memory';
import { boundaries, deepLength, inTextOrder, lcp, length, suffixArray, text, widthShift } from './state';
import { agreeingBytes, boundariesFrom } from './text';

/** Few enough suffixes that their text stays in the cache. */
const BATCH: u32 = 4096;

/** How many symbols, out of one vector's, the text shares at two places. Only the smaller one's document can end. */
function sharedInVector(smaller: u32, larger: u32): u32 {
  const agreeing = agreeingBytes(text + (smaller << widthShift), text + (larger << widthShift));
  const left = boundaries === 0 ? length - smaller : ctz(boundariesFrom(smaller));
  return min(agreeing >> widthShift, left);
}

/** The reach of the deep suffix at `position`, which is known to be no less than `atLeast`. */
function reachOf(position: u32, atLeast: u32): u32 {
  const distance = get(inTextOrder, position) - position;
  const vector: u32 = 16 >> widthShift;
  let reach = max(position + deepLength, atLeast);
  // A constant step, so that each comparison can start before the last has ended.
  while (sharedInVector(reach + distance, reach) === vector) reach += vector;
  return reach + sharedInVector(reach + distance, reach);
}

/** Writes a bound on the reach at every `stride`th position, without which a chunk could take n comparisons. */
export function sampleReaches(stride: u32, reaches: usize): void {
  for (let chunk: u32 = 0, reach: u32 = 0; chunk * stride < length; chunk++) {
    if (get(inTextOrder, chunk * stride) !== SHALLOW) reach = reachOf(chunk * stride, reach);
    set(reaches, chunk, reach);
  }
}

/** Replaces the predecessors of the positions `start..end` with reaches, none of which is below `atLeast`. */
export function findReaches(start: u32, end: u32, atLeast: u32): void {
  const breaks = lane(0);
  for (let first = start, reach = atLeast; first < end; first += BATCH) {
    const count = listBreaks(first, min(first + BATCH, end), breaks);
    prefetchPredecessors(breaks, count);
    for (let i: u32 = 0; i < count; i++) {
      reach = reachOf(get(breaks, i), reach);
      // Positions that are not deep are overwritten too, and never read again.
      fill(inTextOrder, get(breaks, i), get(breaks, i + 1), reach);
    }
  }
}

/** Lists each deep position whose predecessor does not follow on from the last, and then `end` uncounted. */
function listBreaks(start: u32, end: u32, breaks: usize): u32 {
  const predecessors = inTextOrder;
  let count: u32 = 0;
  for (let position = start, expected = SHALLOW; position < end; position++) {
    const predecessor = get(predecessors, position);
    set(breaks, count, position);
    count += <u32>(predecessor !== expected) & <u32>(predecessor !== SHALLOW);
    expected = predecessor + 1;
  }
  set(breaks, count, end);
  return count;
}

function prefetchPredecessors(positions: usize, count: u32): void {
  const addresses = lane(1);
  const predecessors = inTextOrder;
  const base = text + (deepLength << widthShift);
  const shift = widthShift;
  for (let i: u32 = 0; i < count; i++)
    set(addresses, 4 * i, base + (get(predecessors, get(positions, i)) << shift));
  gather<v128>(addresses, count, 16);
}

/** Gives the deep ones among the leaves `start..end` their whole lengths. */
export function finishDeep(start: u32, end: u32): void {
  const offsets = lane(0);
  const reaches = lane(1);
  const base = inTextOrder;
  for (let first = start; first < end; first += BATCH) {
    const positions = suffixArray + (first << 2);
    const lengths = lcp + (first << 2);
    const count = listDeep(lengths, min(BATCH, end - first), offsets);
    for (let i: u32 = 0; i < count; i++)
      set(reaches, i, base + (load<u32>(positions + get(offsets, i)) << 2));
    gather<u32>(reaches, count, 4);
    for (let i: u32 = 0; i < count; i++) {
      const offset = get(offsets, i);
      store<u32>(lengths + offset, get(reaches, i) - load<u32>(positions + offset));
    }
  }
}
