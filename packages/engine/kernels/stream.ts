/**
 * The text as a stream of bits, in a prefix code that keeps the order of symbols. Suffixes compare as their bits
 * do, and one key holds as many symbols as their entropy allows: about 12 of English, or 22 of DNA.
 *
 * Each document is followed by a code below every symbol's, and then by its number. That gives suffix order at
 * documents' ends with no symbol reserved, and no test for them while sorting.
 *
 * The stream runs from high bit addresses to low, so that a little-endian load has the first symbol on top.
 * `codes` holds a code and its length for each symbol, and last for a document's end.
 */

import { classify } from './classify';
import { copy, get, lane, set } from './memory';
import {
  alphabetSize,
  codes,
  documentEnds,
  documents,
  lmsBits,
  lmsPositions,
  stream,
  text,
  widthShift,
} from './state';
import { documentAt, documentStart, symbolMask } from './text';

function documentNumberBits(): u32 {
  return 32 - clz(documents - 1);
}

/** How many bits `encode` writes for a chunk. */
export function measure(start: u32, end: u32): u32 {
  const table = codes;
  const shift = widthShift;
  const mask = symbolMask();
  const stop = text + (end << shift);
  let bits: u32 = 0;
  for (let address = text + (start << shift); address < stop; address += 1 << shift) {
    bits += load<u32>(table + ((load<u32>(address) & mask) << 3), 4);
  }
  const endBits = get(codes, 2 * alphabetSize + 1) + documentNumberBits();
  for (let document = documentAt(start); document < documents; document++) {
    const documentEnd = get(documentEnds, document);
    if (documentEnd > end) break;
    if (documentEnd > documentStart(document)) bits += endBits;
  }
  return bits;
}

/** Adds at most 32 bits to zeroed or stale `words`, which are right below bit `at`. Returns the next bit. */
function append(words: usize, at: u32, value: u32, bits: u32): u32 {
  const address = words + ((at >> 5) << 2);
  const below = load<u32>(address) & ((1 << (at & 31)) - 1);
  store<u64>(address, <u64>below | ((<u64>value) << (<u64>(at & 31))));
  return at + bits;
}

/**
 * Writes a chunk's bits from address `bottom` up, and the position and bit address of each of its LMS suffixes,
 * which are numbered in text order up to `lmsEnd`. The last word is shared with another chunk, so it is returned.
 */
export function encode(start: u32, end: u32, typeAfter: u32, bottom: u32, lmsEnd: u32): u32 {
  const types = lane(0);
  const words = lane(1);
  const found = lane(2);
  classify(start, end, typeAfter, types);

  const table = codes;
  const base = text + (start << widthShift);
  const shift = widthShift;
  const mask = symbolMask();
  let at = bottom & 31;
  let nextFound = found;
  let i = end - start;
  set(words, 0, 0);
  for (let document = documentAt(end - 1); i > 0; document--) {
    const stop = max(documentStart(document), start) - start;
    if (stop === i) continue;
    if (start + i === get(documentEnds, document)) {
      at = append(words, at, document, documentNumberBits());
      at = append(words, at, get(table, 2 * alphabetSize), get(table, 2 * alphabetSize + 1));
    }
    // The bits of the byte at `at`, kept in a register.
    let pending = <u64>(<u32>load<u8>(words + (at >> 3)) & ((1 << (at & 7)) - 1));
    while (i > stop) {
      i--;
      const entry = table + ((load<u32>(base + (i << shift)) & mask) << 3);
      const bits = load<u32>(entry, 4);
      pending |= (<u64>load<u32>(entry)) << (<u64>(at & 7));
      store<u64>(words + (at >> 3), pending);
      pending >>= <u64>(((at & 7) + bits) & ~7);
      at += bits;
      store<u32>(nextFound, i);
      store<u32>(nextFound, at, 4);
      nextFound += (<u32>load<u8>(types + i) >> 1) << 3;
    }
  }

  for (let entry = found, lms = lmsEnd - 1; entry < nextFound; entry += 8, lms--) {
    set(lmsPositions, lms, start + load<u32>(entry));
    set(lmsBits, lms, (bottom & ~31) + load<u32>(entry, 4));
  }
  copy(stream + ((bottom >> 5) << 2), words, at >> 5);
  return get(words, at >> 5) & ((1 << (at & 31)) - 1);
}
