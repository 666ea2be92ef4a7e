/**
 * A suffix is S if it is smaller than the next one, and L if it is larger or the last of its document.
 * An S suffix that follows an L suffix is LMS. A type depends on the text to its right, so each chunk is
 * told the type of the suffix just past its end.
 */

import { bump, get, lane } from './memory';
import { alphabetSize, census, documentEnds, seat, text, widthShift } from './state';
import { agreeingBytes, documentAt, documentStart, lessInSixteen, symbolAt, symbolMask } from './text';

export const L: u32 = 0;
export const S: u32 = 1;
export const LMS: u32 = 2;
export const TYPES: u32 = 3;

/** Neither L nor S can be told, since one run of a symbol fills the chunk and goes on. */
const AS_NEXT_CHUNK: u32 = 2;

/** The type of the suffix at `start`, as far as `start..end` and the symbol after it tell. */
export function leadingType(start: u32, end: u32): u32 {
  const last = get(documentEnds, documentAt(start)) - 1;
  const limit = min(end, last);
  let position = start;
  while (position < limit) {
    const address = text + (position << widthShift);
    const run = agreeingBytes(address, address + (1 << widthShift)) >> widthShift;
    if (run === 0) return <u32>(symbolAt(position) < symbolAt(position + 1));
    position += run;
  }
  return last < end ? L : AS_NEXT_CHUNK;
}

/** Writes the type of each suffix in `start..end` to `types`, one byte each. */
export function classify(start: u32, end: u32, typeAfter: u32, types: usize): void {
  const byPosition = types - start;
  let position = end;
  for (let document = documentAt(end - 1); position > start; document--) {
    const first = documentStart(document);
    const stop = max(first, start);
    if (stop === position) continue;
    let isS = typeAfter;
    if (position === get(documentEnds, document)) {
      store<u8>(byPosition + --position, L);
      isS = 0;
    }
    for (; position >= stop + 16; position -= 16) isS = classifySixteen(position - 16, isS, byPosition);
    for (; position > stop; position--) isS = classifyOne(position - 1, isS, byPosition);
    if (position === first && load<u8>(byPosition + first) === LMS) store<u8>(byPosition + first, S);
  }
}

/** Returns whether the suffix is S. */
function classifyOne(position: u32, nextIsS: u32, types: usize): u32 {
  const symbol = symbolAt(position);
  const isS = <u32>(symbol < symbolAt(position + 1) + nextIsS);
  store<u8>(types + position, isS + (isS & <u32>(symbolAt(position - 1) > symbol)));
  return isS;
}

/** As `classifyOne`. A type passes leftwards along equal symbols as a carry does in an adder, twice as far each step. */
function classifySixteen(position: u32, nextIsS: u32, types: usize): u32 {
  const width: u32 = 1 << widthShift;
  const address = text + (position << widthShift);
  let isS = <u32>i8x16.bitmask(lessInSixteen(address, address + width)) | (nextIsS << 16);
  let passes = <u32>i8x16.bitmask(lessInSixteen(address + width, address)) ^ 0xffff;
  for (let distance: u32 = 1; distance <= 16; distance <<= 1) {
    isS |= passes & (isS >> distance);
    passes &= passes >> distance;
  }

  // From a bit each to a byte each.
  const halves = i8x16.swizzle(i16x8.splat(<i16>isS), i32x4(0, 0, 0x01010101, 0x01010101));
  const ones = i8x16.min_u(
    v128.and(halves, i32x4(0x08040201, 0x80402010, 0x08040201, 0x80402010)),
    i8x16.splat(1),
  );
  const followsLarger = lessInSixteen(address, address - width);
  v128.store(types + position, i8x16.add(ones, v128.and(ones, followsLarger)));
  return isS & 1;
}

/** Adds a chunk's suffixes to this thread's histogram by symbol and type. Returns how many are LMS. */
export function takeCensus(start: u32, end: u32, typeAfter: u32): u32 {
  const types = lane(0);
  classify(start, end, typeAfter, types);
  const histogram = census + seat * alphabetSize * TYPES * 4;
  const base = text + (start << widthShift);
  const shift = widthShift;
  const mask = symbolMask();
  let lmsCount: u32 = 0;
  for (let i: u32 = 0; i < end - start; i++) {
    const type = <u32>load<u8>(types + i);
    bump(histogram, (load<u32>(base + (i << shift)) & mask) * TYPES + type, 1);
    lmsCount += type >> 1;
  }
  return lmsCount;
}
