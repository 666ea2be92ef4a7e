/**
 * While suffixes are induced, `inductionSlots` is the suffix array with one slot before it for each document's end,
 * since those sort first. A slot holds a position and flags. Each pair of flags has the upward scan's in the higher
 * bit, so `flag >> isDown` is the running scan's.
 */

import { startsDocument, symbolAt } from './text';

export const POSITION: u32 = (1 << 28) - 1;

/** The suffix before this one is L, and is to be induced from it. One bit lower: it is S. */
export const INDUCES: u32 = 1 << 31;
/** An L suffix will be written here. One bit lower: an S suffix will. */
export const AWAITED: u32 = 1 << 29;

/** From one slot to the next of the running scan. */
export function stepOf(isDown: u32): u32 {
  return 1 - 2 * isDown;
}

/** For a suffix that the running scan induces. */
export function readSlotValue(position: u32, isDown: u32): u32 {
  if (startsDocument(position)) return position;
  return position | (INDUCES >> <u32>(symbolAt(position - 1) < symbolAt(position) + isDown));
}
