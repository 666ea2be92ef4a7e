import { describe, invalid } from '../checks.ts';
import type { Symbols } from '../symbols.ts';
import { documentEndAt, documentStart, type TreeReader } from '../walk/reader.ts';
import { copyOf, isSymbols, type Sequence } from './input.ts';
import { decodeUtf8, encodeUtf8, isContinuationByte } from './utf8.ts';
import { fromCodePoints, isSurrogatePair, writeCodeUnits } from './utf16.ts';

/** What a text's symbols stand for. Only under the first two may a character take several. */
export type Encoding = 'utf-16' | 'utf-8' | 'binary' | 'tokens';

/** What may be looked for in a text of type `T`. In bytes, a string stands for its UTF-8. */
export type PatternFor<T extends Sequence> = T extends string
  ? string
  : Symbols | readonly number[] | (T extends Uint8Array ? string : never);

export const hasCharacters = (encoding: Encoding): boolean => encoding === 'utf-16' || encoding === 'utf-8';

/** An empty list of texts passes for one of strings. */
export function encodingOf(text: Sequence = ''): Encoding {
  if (typeof text === 'string') return 'utf-16';
  return text.BYTES_PER_ELEMENT === 1 ? 'binary' : 'tokens';
}

export function encodePattern(encoding: Encoding, pattern: unknown): Symbols {
  if (typeof pattern === 'string' && encoding !== 'tokens') {
    if (encoding !== 'utf-16') return encodeUtf8(pattern);
    const units = new Uint16Array(pattern.length);
    writeCodeUnits(pattern, units, 0);
    return units;
  }
  if (encoding !== 'utf-16') {
    if (isSymbols(pattern)) return pattern;
    if (Array.isArray(pattern) && pattern.every(isSymbol)) return Uint32Array.from(pattern);
  }
  const wanted = encoding === 'utf-16' ? 'a string, as the text is' : 'an array of whole numbers below 2^32';
  throw invalid(`The pattern must be ${wanted}, but it is ${describe(pattern)}.`);
}

const isSymbol = (value: unknown): boolean => typeof value === 'number' && value >>> 0 === value;

/** A piece of a text, in the type that the text was given in. It shares no memory with the text. */
export function decode(encoding: Encoding, symbols: Symbols): Sequence {
  if (encoding === 'utf-16') return fromCodePoints(symbols);
  return encoding === 'utf-8' ? decodeUtf8(symbols) : copyOf(symbols);
}

/** Whether a cut just before `position` would fall inside a character. */
export function splitsCharacter(reader: TreeReader, encoding: Encoding, position: number): boolean {
  if (!hasCharacters(encoding) || position === 0 || position >= reader.leaves) return false;
  const symbol = reader.symbolAt(position);
  const continues =
    encoding === 'utf-8'
      ? isContinuationByte(symbol)
      : isSurrogatePair(reader.symbolAt(position - 1), symbol);
  return continues && documentStart(reader, reader.documentAt(position)) < position;
}

/** The most symbols from `position`, up to `length` and within the document, that end with a whole character. */
export function wholeLength(
  reader: TreeReader,
  encoding: Encoding,
  position: number,
  length: number,
): number {
  let whole = Math.min(length, documentEndAt(reader, position) - position);
  while (whole > 0 && splitsCharacter(reader, encoding, position + whole)) whole--;
  return whole;
}
