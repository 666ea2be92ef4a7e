/** The joined text and its documents. The text is padded on both sides, so a wide load may overhang it. */

import { get } from './memory';
import { boundaries, documentEnds, documents, text, widthShift } from './state';

export function symbolMask(): u32 {
  return u32.MAX_VALUE >> (32 - (8 << widthShift));
}

export function symbolAt(position: u32): u32 {
  return load<u32>(text + (position << widthShift)) & symbolMask();
}

/** The first document that ends after `position`, or `documents` if none does. */
export function documentAt(position: u32): u32 {
  let low: u32 = 0;
  let high = documents;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (get(documentEnds, middle) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function documentStart(document: u32): u32 {
  return document > 0 ? get(documentEnds, document - 1) : 0;
}

/** Bit i is set if a document starts or ends at `position + i`, for i up to 24. Only for several documents. */
export function boundariesFrom(position: u32): u32 {
  return load<u32>(boundaries + (position >> 3)) >> (position & 7);
}

export function startsDocument(position: u32): bool {
  return boundaries === 0 ? position === 0 : (boundariesFrom(position) & 1) !== 0;
}

/** Fills bytes `start..end` of the bitmap of boundaries. */
export function markBoundaries(start: u32, end: u32): void {
  memory.fill(boundaries + start, 0, end - start);
  if (start === 0) store<u8>(boundaries, 1);
  for (let document = start > 0 ? documentAt(8 * start - 1) : 0; document < documents; document++) {
    const position = get(documentEnds, document);
    if (position >> 3 >= end) break;
    const address = boundaries + (position >> 3);
    store<u8>(address, <u32>load<u8>(address) | (1 << (position & 7)));
  }
}

export function largestSymbol(start: u32, end: u32): u32 {
  const mask = symbolMask();
  const stop = text + (end << widthShift);
  let largest: u32 = 0;
  for (let at = text + (start << widthShift), width = 1 << widthShift; at < stop; at += width) {
    if ((load<u32>(at) & mask) > largest) largest = load<u32>(at) & mask;
  }
  return largest;
}

/** A byte of ones for each of the 16 symbols at `a` that is less than its match at `b`. */
export function lessInSixteen(a: usize, b: usize): v128 {
  if (widthShift === 0) return i8x16.lt_u(v128.load(a), v128.load(b));
  return i8x16.narrow_i16x8_s(lessInEight(a, b), lessInEight(a + (8 << widthShift), b + (8 << widthShift)));
}

function lessInEight(a: usize, b: usize): v128 {
  if (widthShift === 1) return i16x8.lt_u(v128.load(a), v128.load(b));
  const low = i32x4.lt_u(v128.load(a), v128.load(b));
  return i16x8.narrow_i32x4_s(low, i32x4.lt_u(v128.load(a, 16), v128.load(b, 16)));
}

/** How many of the 16 bytes at two addresses agree before the first that does not. */
export function agreeingBytes(a: usize, b: usize): u32 {
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b))));
}
