/**
 * From the order of the LMS suffixes to that of all. A scan up the suffix array puts the L predecessor of each
 * suffix at the head of its bucket, and a scan down does the same for S predecessors at the tails.
 *
 * The scans go a block at a time, in three parts, of which only the second must be taken in turn: `readBlock`, then
 * `reserve` or `placeInTurn`, then `placeReserved`. Between them, a thread keeps for each suffix that the block
 * induces its slot's value (lane 0), its first symbol (lane 1), and the slot that it comes from if that was empty (lane 2).
 */

import { leaptFrom, tryLeap } from './leaps';
import { bump, fill, get, lane, set } from './memory';
import { readPredecessors } from './predecessors';
import { AWAITED, INDUCES, POSITION, readSlotValue, stepOf } from './slots';
import { alphabetSize, heads, inductionSlots } from './state';
import { symbolAt } from './text';

/** Few enough suffixes for the first-level cache. */
const BATCH: u32 = 1024;

/** What `readBlock` found: how many suffixes the block may induce, and how many of its slots were still empty. */
let inducedCount: u32 = 0;
let awaitedCount: u32 = 0;

/**
 * Works out what the slots `start..end` induce, in the order of the scan. Other threads may be filling awaited slots
 * meanwhile: one that is seen empty is noted, and read again in turn. Returns how many were.
 */
export function readBlock(start: u32, end: u32, isDown: u32): u32 {
  if (hasFlag(start, end, AWAITED >> isDown)) listWithAwaited(start, end, isDown);
  else listInducing(start, end, isDown);
  for (let first: u32 = 0; first < inducedCount && awaitedCount < inducedCount; first += BATCH) {
    readPredecessors(lane(0) + 4 * first, lane(1) + 4 * first, min(BATCH, inducedCount - first), isDown);
  }
  return awaitedCount;
}

function hasFlag(start: u32, end: u32, flag: u32): bool {
  let seen = i32x4.splat(0);
  let slot = start;
  for (const slots = inductionSlots; slot + 4 <= end; slot += 4)
    seen = v128.or(seen, v128.load(slots + (slot << 2)));
  for (; slot < end; slot++) seen = v128.or(seen, i32x4.splat(get(inductionSlots, slot)));
  return v128.any_true(v128.and(seen, i32x4.splat(flag)));
}

function listInducing(start: u32, end: u32, isDown: u32): void {
  const step = 4 * stepOf(isDown);
  const induces = INDUCES >> isDown;
  const stop = inductionSlots + ((isDown ? start - 1 : end) << 2);
  let next = lane(0);
  for (let address = stop - (end - start) * step; address !== stop; address += step) {
    const value = load<u32>(address);
    store<u32>(next, value);
    next += (<u32>((value & induces) !== 0)) << 2;
  }
  inducedCount = (next - lane(0)) >> 2;
  awaitedCount = 0;
}

function listWithAwaited(start: u32, end: u32, isDown: u32): void {
  const values = lane(0);
  const sources = lane(2);
  const awaited = AWAITED >> isDown;
  const wanted = (INDUCES | AWAITED) >> isDown;
  const step = 4 * stepOf(isDown);
  let address = inductionSlots + ((isDown ? end - 1 : start) << 2);
  let count: u32 = 0;
  let empty: u32 = 0;
  for (let left = end - start; left > 0; left--, address += step) {
    const value = load<u32>(address);
    const isEmpty = <u32>((value & awaited) !== 0);
    set(values, count, value);
    set(sources, count, address & (0 - isEmpty));
    count += <u32>((value & wanted) !== 0);
    empty += isEmpty;
  }
  inducedCount = count;
  awaitedCount = empty;
}

/** Counts the block's suffixes by bucket, for `reserve`. Only for alphabets of at most 256. */
export function countBlock(): void {
  const counts = lane(3);
  const symbols = lane(1);
  fill(counts, 0, alphabetSize, 0);
  for (let i: u32 = 0, count = inducedCount; i < count; i++) bump(counts, get(symbols, i), 1);
}

/** Takes the block's share of each bucket, so that the next block need not wait for it to be filled. */
export function reserve(isDown: u32): void {
  const counts = lane(3);
  for (let symbol: u32 = 0; symbol < alphabetSize; symbol++) {
    set(counts, symbol, bump(heads, symbol, get(counts, symbol) * stepOf(isDown)));
  }
}

function place(cursors: usize, first: u32, end: u32, isDown: u32): void {
  const values = lane(0);
  const symbols = lane(1);
  const slots = inductionSlots;
  const step = stepOf(isDown);
  for (let i = first; i < end; i++) set(slots, bump(cursors, get(symbols, i), step), get(values, i));
}

export function placeReserved(isDown: u32): void {
  place(lane(3), 0, inducedCount, isDown);
}

/** Places what the slots `start..end` induce, once all earlier blocks have placed theirs. */
export function placeInTurn(start: u32, end: u32, isDown: u32): void {
  const first = isDown ? end - 1 : start;
  if (awaitedCount >= (end - start) / 2 && leaptFrom(first, isDown) === 0)
    tryLeap(first, end - start, isDown);
  const leapt = leaptFrom(first, isDown);
  if (leapt >= end - start) return;
  if (leapt > 0) readBlock(isDown ? start : start + leapt, isDown ? end - leapt : end, isDown);

  const sources = lane(2);
  let placed: u32 = 0;
  for (let i: u32 = 0, left = awaitedCount; left > 0; i++) {
    const source = get(sources, i);
    if (source === 0) continue;
    place(heads, placed, i, isDown);
    placed = i + 1;
    left--;
    const value = load<u32>(source);
    if ((value & (INDUCES >> isDown)) === 0) continue;
    const position = (value & POSITION) - 1;
    set(inductionSlots, bump(heads, symbolAt(position), stepOf(isDown)), readSlotValue(position, isDown));
  }
  place(heads, placed, inducedCount, isDown);
}

export function clearFlags(start: u32, end: u32): void {
  const mask = i32x4.splat(POSITION);
  let slot = start;
  for (const slots = inductionSlots; slot + 4 <= end; slot += 4) {
    v128.store(slots + (slot << 2), v128.and(v128.load(slots + (slot << 2)), mask));
  }
  for (; slot < end; slot++) set(inductionSlots, slot, get(inductionSlots, slot) & POSITION);
}
