/**
 * A suffix is S if it is smaller than the next one, and L if it is larger or the last of its document.
 * An S suffix that follows an L suffix is LMS. A type depends on the text to its right, so each chunk is
 * told the type of the suffix just past its end.
 */

import { bump, get, lane } from './memory';
import { alphabetSize, census, documentEnds, seat, text, widthShift } from './state';
import { agreeingBytes, documentAt, documentStart, symbolAt, symbolMask } from './text';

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
  const base = text;
  const shift = widthShift;
  const mask = symbolMask();
  let position = end;
  for (let document = documentAt(end - 1); position > start; document--) {
    const first = documentStart(document);
    const stop = max(first, start);
    if (stop === position) continue;
    // A suffix is S if its symbol is below this.
    let bound: u32 = position === get(documentEnds, document) ? 0 : symbolAt(position) + typeAfter;
    let symbol = symbolAt(position - 1);
    while (position > stop) {
      position--;
      const before = load<u32>(base + ((position - 1) << shift)) & mask;
      const isS = <u32>(symbol < bound);
      store<u8>(types + (position - start), isS + (isS & <u32>(before > symbol)));
      bound = symbol + isS;
      symbol = before;
    }
    const firstType = types + (position - start);
    if (position === first && load<u8>(firstType) === LMS) store<u8>(firstType, S);
  }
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
