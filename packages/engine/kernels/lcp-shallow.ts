/**
 * The LCP array, first pass. Most neighbours in the suffix array of an ordinary text differ within 32 bytes, and
 * one look at each suffix settles those. A suffix that shares `deepLength` symbols or more with its predecessor is
 * deep. It gets that length for now, and its predecessor is noted in `inTextOrder` for lcp-deep.ts.
 */

import { fill, gather, get, lane, set } from './memory';
import { boundaries, deepLength, inTextOrder, lcp, length, suffixArray, text, widthShift } from './state';

/** What `inTextOrder` holds at a position that is not deep. No position is this, or one more than this. */
export const SHALLOW: u32 = 1 << 31;

/** Few enough prefixes for the first-level cache. */
const BATCH: u32 = 256;
const PREFIX_BYTES: u32 = 32;

export function markShallow(start: u32, end: u32): void {
  fill(inTextOrder, start, end, SHALLOW);
}

/** Fills `lcp` for the leaves `start..end`, up to `deepLength`. */
export function compareNeighbours(start: u32, end: u32): void {
  if (start === 0) set(lcp, 0, 0);
  for (let first = max<u32>(start, 1); first < end; first += BATCH) {
    const count = min(BATCH, end - first);
    const predecessors = suffixArray + ((first - 1) << 2);
    const lengths = lcp + (first << 2);
    findRoom(predecessors, count, lengths);
    prefetch(predecessors + 4, count);
    comparePrefixes(predecessors, count, lengths);
    noteDeep(predecessors, count, lengths);
  }
}

/** How long each suffix is, up to `deepLength`. Of two suffixes, only the smaller can end in what they share. */
function findRoom(positions: usize, count: u32, rooms: usize): void {
  const most = deepLength;
  const bitmap = boundaries;
  if (bitmap === 0) {
    for (let i: u32 = 0, end = length; i < count; i++) set(rooms, i, min(end - get(positions, i), most));
    return;
  }
  const words = lane(3);
  for (let i: u32 = 0; i < count; i++) set(words, 2 * i, bitmap + (get(positions, i) >> 3));
  gather<u64>(words, count, 8);
  for (let i: u32 = 0; i < count; i++) {
    const later = load<u64>(words + 8 * i) >> <u64>((get(positions, i) & 7) + 1);
    set(rooms, i, <u32>ctz(later | ((<u64>1) << (<u64>(most - 1)))) + 1);
  }
}

/** Brings the first and last byte of each prefix into the cache. */
function prefetch(positions: usize, count: u32): void {
  const addresses = lane(3);
  const base = i32x4.splat(text);
  const shift = widthShift;
  const last = i32x4.splat(PREFIX_BYTES - 1);
  for (let i: u32 = 0; i < count; i += 4) {
    const first = i32x4.add(base, i32x4.shl(v128.load(positions + 4 * i), shift));
    const second = i32x4.add(first, last);
    v128.store(addresses + 8 * i, i32x4.shuffle(first, second, 0, 4, 1, 5));
    v128.store(addresses + 8 * i, i32x4.shuffle(first, second, 2, 6, 3, 7), 16);
  }
  gather<u8>(addresses, 2 * count, 4);
}

/** Lowers each of `count` lengths to what its two prefixes share. */
function comparePrefixes(predecessors: usize, count: u32, lengths: usize): void {
  const base = text;
  const shift = widthShift;
  let low = v128.load(base + (get(predecessors, 0) << shift));
  let high = v128.load(base + (get(predecessors, 0) << shift), 16);
  for (let offset: u32 = 0; offset < count << 2; offset += 4) {
    const address = base + (load<u32>(predecessors + offset, 4) << shift);
    const nextLow = v128.load(address);
    const nextHigh = v128.load(address, 16);
    const equal = i8x16.bitmask(i8x16.eq(low, nextLow)) | (i8x16.bitmask(i8x16.eq(high, nextHigh)) << 16);
    const room = load<u32>(lengths + offset);
    store<u32>(lengths + offset, ctz(~equal | <u32>((<u64>1) << (<u64>(room << shift)))) >> shift);
    low = nextLow;
    high = nextHigh;
  }
}

function noteDeep(predecessors: usize, count: u32, lengths: usize): void {
  const deep = lane(3);
  const noted = inTextOrder;
  const end = deep + 4 * listDeep(lengths, count, deep);
  for (let at = deep; at < end; at += 4) {
    const pair = predecessors + load<u32>(at);
    set(noted, load<u32>(pair, 4), load<u32>(pair));
  }
}

/** Lists the byte offsets of the deep ones among `count` lengths, and returns how many there are. */
export function listDeep(lengths: usize, count: u32, list: usize): u32 {
  const deep = deepLength;
  let found: u32 = 0;
  for (let offset: u32 = 0; offset < count << 2; offset += 4) {
    set(list, found, offset);
    found += <u32>(load<u32>(lengths + offset) === deep);
  }
  return found;
}
