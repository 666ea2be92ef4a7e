/**
 * One counting-sort pass over a group too large for one thread. A key's digit is its place among splitters drawn
 * from the group itself, so the buckets come out even however the keys are spread. Digit 2i + 1 is for keys equal
 * to splitter i, and digit 2i for those between it and the one before. So a key that fills much of the group gets
 * a bucket to itself, which needs no sorting.
 */

import { bump, copy, fill, get, set } from './memory';
import { loadItems, loadMergeKeys } from './merge';
import { loadPrefixKeys } from './prefixes';
import { keyOf, RECORD, recordAt, setItem, sortRecords } from './records';
import { loadTripleKeys } from './sample';
import { digits, order, spare } from './state';

// What a group is sorted by, as in src/sort/partition.ts.
const PREFIX: u32 = 0;
const TRIPLE: u32 = 1;

/** Few enough records to stay in the first-level cache. */
const BATCH: u32 = 1024;

function loadKeys(count: u32, sortKey: u32, depth: u32): void {
  if (sortKey === PREFIX) loadPrefixKeys(count, depth);
  else if (sortKey === TRIPLE) loadTripleKeys(count);
  else loadMergeKeys(count);
}

/**
 * Writes fewer than `wanted` distinct splitters, evenly spaced among `draws` keys of `start..end`, and pads them
 * with the largest key to a power of two. Returns that power.
 */
export function chooseSplitters(
  start: u32,
  end: u32,
  sortKey: u32,
  depth: u32,
  splitters: usize,
  wanted: u32,
  draws: u32,
): u32 {
  for (let draw: u32 = 0; draw < draws; draw++) {
    // Steps of the golden ratio fall in with no period of the text.
    const offset = <u32>((<u64>(draw * 0x9e3779b9) * <u64>(end - start)) >> 32);
    setItem(recordAt(draw), get(order, start + offset));
  }
  loadKeys(draws, sortKey, depth);
  sortRecords(recordAt(0), draws);

  let count: u32 = 0;
  for (let step: u32 = 1; step < wanted; step++) {
    const key = keyOf(recordAt((step * draws) / wanted));
    if (count === 0 || key !== load<u64>(splitters + 8 * (count - 1)))
      store<u64>(splitters + 8 * count++, key);
  }
  do store<u64>(splitters + 8 * count++, u64.MAX_VALUE);
  while (popcnt(count) > 1);
  return count;
}

/** One step of a binary search, in bytes. */
function narrow(at: usize, step: u32, key: u64): usize {
  return at + (step & (0 - <u32>(load<u64>(at + step - 8) < key)));
}

function digitOf(splitters: usize, at: usize, key: u64): u32 {
  return ((at - splitters) >> 2) + <u32>(load<u64>(at) === key);
}

/** Replaces the key of each of `count` records with its digit. Four searches run together, to hide their loads. */
function findDigits(count: u32, splitters: usize, splitterCount: u32): void {
  const end = recordAt(count);
  for (let record = recordAt(0); record < end; record += 4 * RECORD) {
    let a = splitters;
    let b = splitters;
    let c = splitters;
    let d = splitters;
    const keyA = load<u64>(record);
    const keyB = load<u64>(record, RECORD);
    const keyC = load<u64>(record, 2 * RECORD);
    const keyD = load<u64>(record, 3 * RECORD);
    for (let step = 4 * splitterCount; step >= 8; step >>= 1) {
      a = narrow(a, step, keyA);
      b = narrow(b, step, keyB);
      c = narrow(c, step, keyC);
      d = narrow(d, step, keyD);
    }
    store<u32>(record, digitOf(splitters, a, keyA));
    store<u32>(record, digitOf(splitters, b, keyB), RECORD);
    store<u32>(record, digitOf(splitters, c, keyC), 2 * RECORD);
    store<u32>(record, digitOf(splitters, d, keyD), 3 * RECORD);
  }
}

/** Writes the digit of each slot in `start..end`, and their histogram. */
export function countDigits(
  start: u32,
  end: u32,
  sortKey: u32,
  depth: u32,
  splitters: usize,
  splitterCount: u32,
  histogram: usize,
): void {
  fill(histogram, 0, 2 * splitterCount, 0);
  for (let first = start; first < end; first += BATCH) {
    const count = min(BATCH, end - first);
    loadItems(0, first, first + count);
    loadKeys(count, sortKey, depth);
    findDigits(count, splitters, splitterCount);
    for (let i: u32 = 0, record = recordAt(0); i < count; i++, record += RECORD) {
      const digit = load<u32>(record);
      store<u16>(digits + 2 * (first + i), digit);
      bump(histogram, digit, 1);
    }
  }
}

/** Moves the items in `start..end` to `spare`. `cursors` holds where this stripe's share of each bucket begins. */
export function distribute(start: u32, end: u32, cursors: usize): void {
  for (let slot = start; slot < end; slot++) {
    set(spare, bump(cursors, load<u16>(digits + 2 * slot), 1), get(order, slot));
  }
}

export function copyBack(start: u32, end: u32): void {
  copy(order + (start << 2), spare + (start << 2), end - start);
}
