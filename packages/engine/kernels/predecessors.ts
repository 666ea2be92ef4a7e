/** What slots.ts's `readSlotValue` does for one suffix, for many at once. An induction scan's cache misses are here. */

import { gather, get, lane, set } from './memory';
import { INDUCES, POSITION } from './slots';
import { boundaries, text, widthShift } from './state';
import { symbolMask } from './text';

/** Where a batch's words lie in lane 3, after the block's histogram. */
const WORDS: u32 = 1024;

/** Replaces each of `count` slot values with that of the suffix before it, and writes that suffix's first symbol. */
export function readPredecessors(values: usize, symbols: usize, count: u32, isDown: u32): void {
  const befores = lane(3) + WORDS;
  // One word holds both a symbol and the one before it, unless symbols are words themselves.
  const isWide = widthShift === 2;
  gatherText(values, 2, befores, count);
  if (isWide) gatherText(values, 1, symbols, count);

  const words = isWide ? symbols : befores;
  const symbolShift = isWide ? 0 : 8 << widthShift;
  const mask = i32x4.splat(symbolMask());
  const tieBreak = i32x4.splat(isDown);
  for (let at: u32 = 0; at < count << 2; at += 16) {
    const position = i32x4.sub(v128.and(v128.load(values + at), i32x4.splat(POSITION)), i32x4.splat(1));
    const before = v128.and(v128.load(befores + at), mask);
    const symbol = v128.and(i32x4.shr_u(v128.load(words + at), symbolShift), mask);
    const followsS = i32x4.lt_s(before, i32x4.add(symbol, tieBreak));
    const flag = v128.bitselect(i32x4.splat(INDUCES >> 1), i32x4.splat(INDUCES), followsS);
    v128.store(values + at, v128.or(position, v128.andnot(flag, i32x4.eq(position, i32x4.splat(0)))));
    v128.store(symbols + at, symbol);
  }
  if (boundaries !== 0) stopAtDocumentStarts(values, count);
}

/** Writes the word of text that begins `back` symbols before each value's position. */
function gatherText(values: usize, back: u32, words: usize, count: u32): void {
  const shift = widthShift;
  const base = i32x4.splat(text - (back << shift));
  for (let at: u32 = 0; at < count << 2; at += 16) {
    const position = v128.and(v128.load(values + at), i32x4.splat(POSITION));
    v128.store(words + at, i32x4.add(base, i32x4.shl(position, shift)));
  }
  gather<u32>(words, count, 4);
}

function stopAtDocumentStarts(values: usize, count: u32): void {
  const bytes = lane(3) + WORDS;
  const bitmap = boundaries;
  for (let i: u32 = 0; i < count; i++) set(bytes, i, bitmap + ((get(values, i) & POSITION) >> 3));
  gather<u32>(bytes, count, 4);
  for (let i: u32 = 0; i < count; i++) {
    const value = get(values, i);
    const isStart = (get(bytes, i) >> (value & 7)) & 1;
    set(values, i, value & ((isStart - 1) | POSITION));
  }
}
