/**
 * Sorting within one thread. A record is 16 bytes, so it moves as one vector: a key of at most 57 bits, the item
 * that it belongs to, and a note for the caller. Records live in lane 0, and lane 1 is the sort's other half.
 */

import { bump, fill, gather, get, lane, set } from './memory';
import { laneBytes } from './state';

export const RECORD: u32 = 16;

/** Up to here, comparing every pair beats another radix pass. A record's index must fit in `INDEX_BITS`. */
const FEW: u32 = 48;
const INDEX_BITS: u64 = 6;
/** Neighbouring buckets are sorted as one up to this size, since each call costs a mispredicted branch or two. */
const HANDFUL: u32 = 16;
const MIN_DIGIT_BITS: u32 = 5;
const MAX_DIGIT_BITS: u32 = 11;

// Where things lie in lane 3. The histograms are a stack, one for each pass under way.
const TAGS: u32 = 0;
const RANKS: u32 = 512;
const COPIES: u32 = 1024;
const HISTOGRAMS: u32 = 2048;

export function recordAt(index: u32): usize {
  return lane(0) + index * RECORD;
}

export function keyOf(record: usize): u64 {
  return load<u64>(record);
}

export function itemOf(record: usize): u32 {
  return load<u32>(record, 8);
}

export function noteOf(record: usize): u32 {
  return load<u32>(record, 12);
}

export function setKey(record: usize, key: u64): void {
  store<u64>(record, key);
}

export function setItem(record: usize, item: u32): void {
  store<u32>(record, item, 8);
}

export function setNote(record: usize, note: u32): void {
  store<u32>(record, note, 12);
}

/** Replaces the address in each of the first `count` records' keys with the 64 bits that it points at. */
export function gatherKeys(count: u32): void {
  gather<u64>(recordAt(0), count, RECORD);
}

/** Likewise for the 32 bits of their notes. */
export function gatherNotes(count: u32): void {
  gather<u32>(recordAt(0) + 12, count, RECORD);
}

export function moveRecord(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
}

/** Sorts `count` records by key, in place. */
export function sortRecords(first: usize, count: u32): void {
  if (count === 2) sortPair(first);
  else if (count > 2) radixSort(first, first + laneBytes, first, count, lane(3) + HISTOGRAMS);
}

function sortPair(first: usize): void {
  const swap = <u32>(keyOf(first) > keyOf(first + RECORD)) * RECORD;
  const smaller = v128.load(first + swap);
  const larger = v128.load(first + (RECORD - swap));
  v128.store(first, smaller);
  v128.store(first, larger, RECORD);
}

/** Most significant digit first. The records are at `from`, `other` is free, and `home` is one of the two. */
function radixSort(from: usize, other: usize, home: usize, count: u32, histogram: usize): void {
  if (count <= FEW) {
    sortByRank(from, home, count);
    return;
  }
  const end = from + count * RECORD;
  let least = keyOf(from);
  let most = least;
  for (let record = from; record < end; record += RECORD) {
    least = min(least, keyOf(record));
    most = max(most, keyOf(record));
  }
  if (least === most) {
    if (home !== from)
      for (let at: u32 = 0; at < count * RECORD; at += RECORD) moveRecord(home + at, from + at);
    return;
  }

  const digitBits = min(max(31 - clz(count), MIN_DIGIT_BITS), MAX_DIGIT_BITS);
  const shift = <u64>max<i32>(64 - <i32>clz(most - least) - <i32>digitBits, 0);
  const digits = <u32>((most - least) >> shift) + 1;
  fill(histogram, 0, digits, 0);
  for (let record = from; record < end; record += RECORD) {
    bump(histogram, <u32>((keyOf(record) - least) >> shift), RECORD);
  }
  for (let digit: u32 = 0, total: u32 = 0; digit < digits; digit++) {
    const bytes = get(histogram, digit);
    set(histogram, digit, total);
    total += bytes;
  }
  for (let record = from; record < end; record += RECORD) {
    moveRecord(other + bump(histogram, <u32>((keyOf(record) - least) >> shift), RECORD), record);
  }
  sortBuckets(other, from, home, histogram, digits);
}

/** `ends` holds where each bucket ends, in bytes. */
function sortBuckets(from: usize, other: usize, home: usize, ends: usize, digits: u32): void {
  let sorted: u32 = 0;
  let start: u32 = 0;
  for (let digit: u32 = 0; digit < digits; digit++) {
    const end = get(ends, digit);
    if (end - sorted > HANDFUL * RECORD) {
      if (start > sorted) sortByRank(from + sorted, home + sorted, (start - sorted) / RECORD);
      sorted = start;
      if (end - start > HANDFUL * RECORD) {
        radixSort(from + start, other + start, home + start, (end - start) / RECORD, ends + 4 * digits);
        sorted = end;
      }
    }
    start = end;
  }
  sortByRank(from + sorted, home + sorted, (start - sorted) / RECORD);
}

/** Each record goes to the place given by how many are smaller. No branch depends on a key. */
function sortByRank(from: usize, to: usize, count: u32): void {
  const tables = lane(3);
  const end = tables + 8 * count;
  for (let i: u32 = 0; i < count; i++) {
    store<u64>(tables + 8 * i, (keyOf(from + i * RECORD) << INDEX_BITS) | <u64>i, TAGS);
    v128.store(tables + i * RECORD, v128.load(from + i * RECORD), COPIES);
  }
  for (let four = tables; four < end; four += 32) {
    const low = v128.load(four, TAGS);
    const high = v128.load(four, TAGS + 16);
    let lowRanks = i64x2.splat(0);
    let highRanks = lowRanks;
    for (let rival = tables; rival < end; rival += 8) {
      const tag = v128.load64_splat(rival, TAGS);
      lowRanks = i64x2.sub(lowRanks, i64x2.gt_s(low, tag));
      highRanks = i64x2.sub(highRanks, i64x2.gt_s(high, tag));
    }
    v128.store(four, lowRanks, RANKS);
    v128.store(four, highRanks, RANKS + 16);
  }
  for (let i: u32 = 0; i < count; i++) {
    v128.store(to + load<u32>(tables + 8 * i, RANKS) * RECORD, v128.load(tables + i * RECORD, COPIES));
  }
}
