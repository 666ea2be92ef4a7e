import { withDenseAlphabet } from '../build/alphabet.ts';
import { Buckets } from '../build/buckets.ts';
import { sortSuffixes } from '../build/sais.ts';
import { checkInteger, describe, invalid } from '../checks.ts';
import type { Symbols } from '../symbols.ts';
import { asCharacters, type InKind, type Sequence, symbolsLike } from '../text/input.ts';
import { fromCodePoints, isSurrogatePair } from '../text/utf16.ts';
import { leastRotation } from './rotation.ts';

export interface Transformed<T> {
  /** The last symbol of each rotation, with the rotations in order. */
  text: T;
  /** The row of the original text; the first, if several are equal. */
  index: number;
}

/**
 * The Burrows-Wheeler transform over cyclic rotations, with no sentinel. A string is transformed by code point.
 * O(n) time, and 4 bytes a symbol and a copy of the text beyond the result.
 */
export function burrowsWheeler<T extends Sequence>(text: T): Transformed<InKind<T>> {
  const symbols = asCharacters(text);
  // The least rotation is copies of a Lyndon word, whose rotations are in the order of its suffixes.
  const { start, period } = leastRotation(symbols);
  const word = symbolsLike(symbols, period);
  word.set(symbols.subarray(start, period));
  word.set(symbols.subarray(0, start), period - start);
  const rows = sortSuffixes(word, Uint32Array.of(period));

  const copies = symbols.length / period;
  const last = symbolsLike(symbols, symbols.length);
  for (let row = 0, at = 0; row < period; row++) {
    const symbol = word[(rows[row] || period) - 1];
    for (let copy = 0; copy < copies; copy++) last[at++] = symbol;
  }
  return {
    text: inKind(text, last),
    index: period > 0 ? copies * rows.indexOf((period - start) % period) : 0,
  };
}

/** The text that `burrowsWheeler` was given. O(n) time, and 4 bytes a symbol beyond the result. */
export function inverseBurrowsWheeler<T extends Sequence>(transformed: Transformed<T>): InKind<T> {
  if (typeof transformed !== 'object' || transformed === null || !('index' in transformed)) {
    throw invalid(`Pass {text, index}, as burrowsWheeler returns it, not a value ${describe(transformed)}.`);
  }
  const last = asCharacters(transformed.text);
  const index = checkInteger('index', transformed.index, 0, Math.max(0, last.length - 1));
  const earlierRows = lastToFirst(last);
  const original = symbolsLike(last, last.length);
  let period = 0;
  for (let steps = 1, row = index; steps <= last.length; steps++) {
    original[last.length - steps] = last[row];
    row = earlierRows[row];
    if (row === index) period ||= steps;
  }
  // The rows form one cycle, or as many as the text has copies of its period, and then each symbol comes that often.
  const copies = last.length / period;
  if (
    copies > 1 &&
    !(Number.isInteger(copies) && last.every((symbol, i) => symbol === last[i - (i % copies)]))
  ) {
    throw invalid('This is not the Burrows-Wheeler transform of any text.');
  }
  return inKind(transformed.text, original);
}

/** For each row, the row that starts one symbol earlier. Equal symbols keep their order from last column to first. */
function lastToFirst(last: Symbols): Uint32Array {
  const rows = new Uint32Array(last.length);
  const { text, size } = withDenseAlphabet(last, rows);
  const next = new Buckets(text, size, new Int32Array(0)).starts();
  for (let row = 0; row < text.length; row++) rows[row] = next[text[row]]++;
  return rows;
}

function inKind<T extends Sequence>(model: T, symbols: Symbols): InKind<T> {
  if (typeof model !== 'string') return symbols as InKind<T>;
  for (let i = 1; i < symbols.length; i++) {
    if ((symbols[i - 1] | symbols[i]) <= 0xffff && isSurrogatePair(symbols[i - 1], symbols[i])) {
      throw invalid('Two lone surrogates of this string would join. Pass its code units as a Uint16Array.');
    }
  }
  return fromCodePoints(symbols) as InKind<T>;
}
