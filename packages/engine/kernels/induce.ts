/**
 * From the order of the LMS suffixes to that of all. A scan up the suffix array puts the L predecessor of each
 * suffix at the head of its bucket, and a scan down does the same for S predecessors at the tails.
 *
 * `inductionSlots` is the suffix array with one slot before it for each document's end, since those sort first.
 * A slot holds a position and flags. The scans go a block at a time, in three parts, of which only the second must
 * be taken in turn: `readBlock`, then `reserve` or `placeInTurn`, then `placeReserved`.
 */

import { bump, fill, get, lane, pick, set } from './memory';
import {
  alphabetSize,
  boundaries,
  buckets,
  documentEnds,
  heads,
  inductionSlots,
  lmsPositions,
  order,
  text,
  widthShift,
} from './state';
import { boundariesFrom, documentStart, symbolMask } from './text';

export const POSITION: u32 = (1 << 28) - 1;

// Each pair of flags has the upward scan's in the higher bit, so `flag >> isDown` is the running scan's.
/** The suffix before this one is L, and is to be induced from it. One bit lower: it is S. */
export const INDUCES: u32 = 1 << 31;
/** An L suffix will be written here. One bit lower: an S suffix will. */
export const AWAITED: u32 = 1 << 29;

// `buckets` has a row for each symbol, and one more that starts at the end.
const BUCKET_START: u32 = 0;
const S_START: u32 = 1;
const LMS_START: u32 = 2;
const FIRST_LMS: u32 = 3;

/** What `readBlock` found: how many suffixes the block may induce, and how many of its slots were still empty. */
let sourceCount: u32 = 0;
let awaitedCount: u32 = 0;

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
  let symbol: u32 = 0;
  for (let step: u32 = 1 << (31 - clz(alphabetSize)); step > 0; step >>= 1) {
    if (symbol + step < alphabetSize && bucketField(symbol + step, BUCKET_START) <= start) symbol += step;
  }
  for (; bucketField(symbol, BUCKET_START) < end; symbol++) {
    const sStart = bucketField(symbol, S_START);
    const lmsStart = bucketField(symbol, LMS_START);
    const stop = min(bucketField(symbol + 1, BUCKET_START), end);
    const toRank = bucketField(symbol, FIRST_LMS) - lmsStart;
    fill(inductionSlots, max(bucketField(symbol, BUCKET_START), start), min(sStart, end), AWAITED);
    fill(inductionSlots, max(sStart, start), min(lmsStart, end), AWAITED >> 1);
    for (let slot = max(lmsStart, start); slot < stop; slot++) {
      set(inductionSlots, slot, get(lmsPositions, get(order, slot + toRank)) | INDUCES | (AWAITED >> 1));
    }
  }
}

/**
 * Turns each of `count` slot values in `entries` into the value that it induces, and writes that suffix's first
 * symbol to `symbols`. This loop has the scan's cache misses.
 */
function readPredecessors(entries: usize, symbols: usize, count: u32, isDown: u32): void {
  const base = text - (1 << widthShift);
  const shift = widthShift;
  const symbolBits = <u64>(8 << widthShift);
  const mask = symbolMask();
  for (let i: u32 = 0; i < count; i++) {
    const position = (get(entries, i) & POSITION) - 1;
    const pair = load<u64>(base + (position << shift));
    const symbol = <u32>(pair >> symbolBits) & mask;
    const followsS = <u32>((<u32>pair & mask) < symbol + isDown);
    set(entries, i, position === 0 ? 0 : position | (INDUCES >> followsS));
    set(symbols, i, symbol);
  }
  if (boundaries === 0) return;
  for (let i: u32 = 0; i < count; i++) {
    const entry = get(entries, i);
    set(entries, i, entry & pick(boundariesFrom(entry & POSITION) & 1, POSITION, u32.MAX_VALUE));
  }
}

/**
 * Works out what the slots `start..end` induce, in the order of the scan. Other threads may be filling awaited slots
 * meanwhile: one that is seen empty is noted, and read again in turn. Returns how many were.
 */
export function readBlock(start: u32, end: u32, isDown: u32): u32 {
  const entries = lane(0);
  const sources = lane(2);
  const awaited = AWAITED >> isDown;
  const wanted = (INDUCES | AWAITED) >> isDown;
  const step = 4 - 8 * isDown;
  let address = inductionSlots + ((isDown ? end - 1 : start) << 2);
  let count: u32 = 0;
  let empty: u32 = 0;
  for (let left = end - start; left > 0; left--, address += step) {
    const value = load<u32>(address);
    const isEmpty = <u32>((value & awaited) !== 0);
    // An empty slot may hold anything, so it reads as position 1.
    set(entries, count, pick(isEmpty, 1, value));
    set(sources, count, address & (0 - isEmpty));
    count += <u32>((value & wanted) !== 0);
    empty += isEmpty;
  }
  readPredecessors(entries, lane(1), count, isDown);
  sourceCount = count;
  awaitedCount = empty;
  return empty;
}

/** Counts the block's suffixes by bucket, for `reserve`. Only for byte alphabets. */
export function countBlock(): void {
  const counts = lane(3);
  const symbols = lane(1);
  fill(counts, 0, alphabetSize, 0);
  for (let i: u32 = 0; i < sourceCount; i++) bump(counts, get(symbols, i), 1);
}

/** Takes the block's share of each bucket, so that the next block need not wait for it to be filled. */
export function reserve(isDown: u32): void {
  const counts = lane(3);
  for (let symbol: u32 = 0; symbol < alphabetSize; symbol++) {
    set(counts, symbol, bump(heads, symbol, get(counts, symbol) * (1 - 2 * isDown)));
  }
}

function place(cursors: usize, first: u32, end: u32, isDown: u32): void {
  const entries = lane(0);
  const symbols = lane(1);
  const slots = inductionSlots;
  const step = 1 - 2 * isDown;
  for (let i = first; i < end; i++) set(slots, bump(cursors, get(symbols, i), step), get(entries, i));
}

export function placeReserved(isDown: u32): void {
  place(lane(3), 0, sourceCount, isDown);
}

/** Places the block's suffixes once all earlier blocks have placed theirs. */
export function placeInTurn(isDown: u32): void {
  const sources = lane(2);
  let placed: u32 = 0;
  for (let i: u32 = 0, left = awaitedCount; left > 0; i++) {
    const source = get(sources, i);
    if (source === 0) continue;
    place(heads, placed, i, isDown);
    const value = load<u32>(source);
    placed = i + 1;
    left--;
    if (value & (INDUCES >> isDown)) {
      set(lane(0), i, value);
      readPredecessors(lane(0) + 4 * i, lane(1) + 4 * i, 1, isDown);
      placed = i;
    }
  }
  place(heads, placed, sourceCount, isDown);
}

export function clearFlags(start: u32, end: u32): void {
  const mask = i32x4.splat(POSITION);
  let slot = start;
  for (; slot + 4 <= end; slot += 4) {
    const address = inductionSlots + (slot << 2);
    v128.store(address, v128.and(v128.load(address), mask));
  }
  for (; slot < end; slot++) set(inductionSlots, slot, get(inductionSlots, slot) & POSITION);
}
