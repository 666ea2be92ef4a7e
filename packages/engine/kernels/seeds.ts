/** Sets up `inductionSlots` for the scans. */

import { fill, gather, get, set } from './memory';
import { AWAITED, INDUCES } from './slots';
import { alphabetSize, buckets, documentEnds, inductionSlots, lmsPositions, order } from './state';
import { documentStart } from './text';

// `buckets` has a row for each symbol, and one more that starts at the end.
const BUCKET_START: u32 = 0;
const S_START: u32 = 1;
const LMS_START: u32 = 2;
const FIRST_LMS: u32 = 3;

/** An empty slot holds a position too, so that a scan can read the text before it and spare a branch. */
const ANY_POSITION: u32 = 1;

function bucketField(symbol: u32, field: u32): u32 {
  return get(buckets, 4 * symbol + field);
}

export function seedDocumentEnds(start: u32, end: u32): void {
  for (let document = start; document < end; document++) {
    const position = get(documentEnds, document);
    set(inductionSlots, document, position > documentStart(document) ? position | INDUCES : 0);
  }
}

/** Sets up the slots `start..end`: the sorted LMS suffixes at the tails of their buckets, and all else awaited. */
export function seedBuckets(start: u32, end: u32): void {
  for (let symbol = bucketAt(start); bucketField(symbol, BUCKET_START) < end; symbol++) {
    const sStart = bucketField(symbol, S_START);
    const lmsStart = max(bucketField(symbol, LMS_START), start);
    const stop = min(bucketField(symbol + 1, BUCKET_START), end);
    fill(
      inductionSlots,
      max(bucketField(symbol, BUCKET_START), start),
      min(sStart, end),
      AWAITED | ANY_POSITION,
    );
    fill(inductionSlots, max(sStart, start), min(lmsStart, end), (AWAITED >> 1) | ANY_POSITION);
    const rank = bucketField(symbol, FIRST_LMS) + lmsStart - bucketField(symbol, LMS_START);
    if (lmsStart < stop) seedLms(inductionSlots + (lmsStart << 2), order + (rank << 2), stop - lmsStart);
  }
}

function bucketAt(slot: u32): u32 {
  let symbol: u32 = 0;
  for (let step: u32 = 1 << (31 - clz(alphabetSize)); step > 0; step >>= 1) {
    if (symbol + step < alphabetSize && bucketField(symbol + step, BUCKET_START) <= slot) symbol += step;
  }
  return symbol;
}

function seedLms(slots: usize, items: usize, count: u32): void {
  const positions = lmsPositions;
  for (let i: u32 = 0; i < count; i++) set(slots, i, positions + (get(items, i) << 2));
  gather<u32>(slots, count, 4);
  for (let i: u32 = 0; i < count; i++) set(slots, i, get(slots, i) | INDUCES | (AWAITED >> 1));
}
