import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOT,
  describeByte,
  isDigit,
  LF,
  lowerCase,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../bytes/ascii.ts';
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Flaw } from '../reading.ts';

/*
 * Checks JSON where it lies, and builds nothing. Each function takes a position and returns the one after
 * what it passed. A record is one line, and nothing here passes its LF, so no loop needs another bound.
 */

/** Ends the reading of one record. It is no `Error`, since a million stack traces would be slow. */
export class BrokenRecord {
  readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    this.flaw = flaw;
  }
}

function unexpected(bytes: Buffer, at: number, wanted: string): BrokenRecord {
  return new BrokenRecord({ why: `invalid JSON: expected ${wanted} but found ${describeByte(bytes[at])}` });
}

export function skipBlanks(bytes: Buffer, start: number): number {
  let at = start;
  while (bytes[at] === SPACE || bytes[at] === TAB) at++;
  return at;
}

/** Whether any of four bytes is a quote, a backslash or a control character. */
export function hasSpecial(word: number): boolean {
  // Subtracting borrows from a byte's top bit just when the byte is below what is subtracted.
  const below = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return (below & ~word & 0x80808080) !== 0;
}

/** The byte that a backslash and each letter stand for, or 0. */
export const ESCAPED = new Uint8Array(256);
for (const letter of '"\\/bfnrt') ESCAPED[letter.charCodeAt(0)] = JSON.parse(`"\\${letter}"`).charCodeAt(0);

/** The UTF-16 unit of the `\uXXXX` at `at`. */
export function escapedUnit(bytes: Buffer, at: number): number {
  if (bytes[at + 1] !== 0x75) throw unexpected(bytes, at + 1, 'an escape');
  let unit = 0;
  for (let i = at + 2; i < at + 6; i++) {
    const digit = lowerCase(bytes[i]);
    if (isDigit(digit)) unit = 16 * unit + digit - ZERO;
    else if (digit >= 0x61 && digit <= 0x66) unit = 16 * unit + digit - 0x61 + 10;
    else throw unexpected(bytes, i, 'a hexadecimal digit');
  }
  return unit;
}

export function brokenString(bytes: Buffer, at: number): BrokenRecord {
  if (bytes[at] === LF) return unexpected(bytes, at, 'a closing quote');
  return new BrokenRecord({ why: `invalid JSON: ${describeByte(bytes[at])} must be escaped in a string` });
}

function skipString({ bytes, view }: ByteBuffer, quote: number): number {
  for (let at = quote + 1; ; ) {
    while (!hasSpecial(view.getInt32(at, true))) at += 4;
    let byte = bytes[at];
    while (byte !== QUOTE && byte !== BACKSLASH && byte >= SPACE) byte = bytes[++at];
    if (byte === QUOTE) return at + 1;
    if (byte !== BACKSLASH) throw brokenString(bytes, at);
    if (ESCAPED[bytes[at + 1]] === 0) escapedUnit(bytes, at);
    at += 2;
  }
}

export function skipKey(json: ByteBuffer, at: number): number {
  if (json.bytes[at] !== QUOTE) throw unexpected(json.bytes, at, 'a key in double quotes');
  return skipString(json, at);
}

/** From the end of a key to the start of its value. */
export function skipColon(bytes: Buffer, keyEnd: number): number {
  const at = skipBlanks(bytes, keyEnd);
  if (bytes[at] !== COLON) throw unexpected(bytes, at, '":"');
  return skipBlanks(bytes, at + 1);
}

/** From an opening bracket or brace to the first item. If there is none, returns `~end` of the whole. */
export function firstItem(bytes: Buffer, open: number, close: number): number {
  const at = skipBlanks(bytes, open + 1);
  return bytes[at] === close ? ~(at + 1) : at;
}

/** From the end of an item to the next one. After the last, returns `~end` of the whole. */
export function nextItem(bytes: Buffer, itemEnd: number, close: number): number {
  const at = skipBlanks(bytes, itemEnd);
  if (bytes[at] === COMMA) return skipBlanks(bytes, at + 1);
  if (bytes[at] === close) return ~(at + 1);
  throw unexpected(bytes, at, `"," or ${describeByte(close)}`);
}

export function tooDeep(): BrokenRecord {
  return new BrokenRecord({ why: 'the record nests arrays and objects too deeply', code: 'limit_exceeded' });
}

/** `depth` is how many more arrays and objects may open. */
export function skipValue(json: ByteBuffer, start: number, depth: number): number {
  const { bytes } = json;
  const first = bytes[start];
  if (first === QUOTE) return skipString(json, start);
  if (first !== OPEN_BRACE && first !== OPEN_BRACKET) return skipScalar(bytes, start);
  if (depth <= 0) throw tooDeep();
  const close = first === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  let at = firstItem(bytes, start, close);
  while (at >= 0) {
    if (first === OPEN_BRACE) at = skipColon(bytes, skipKey(json, at));
    at = nextItem(bytes, skipValue(json, at, depth - 1), close);
  }
  return ~at;
}

/** Python writes the last three for numbers that JSON lacks, and reads them back. */
const WORDS = ['null', 'true', 'false', 'NaN', 'Infinity', '-Infinity'].map((word) => Buffer.from(word));

function skipScalar(bytes: Buffer, start: number): number {
  let at = bytes[start] === MINUS ? start + 1 : start;
  if (!isDigit(bytes[at])) return skipWord(bytes, start);
  at = bytes[at] === ZERO ? at + 1 : skipDigits(bytes, at);
  if (bytes[at] === DOT) at = skipDigits(bytes, at + 1);
  if (lowerCase(bytes[at]) !== 0x65) return at;
  return skipDigits(bytes, bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
}

function skipDigits(bytes: Buffer, start: number): number {
  let at = start;
  while (isDigit(bytes[at])) at++;
  if (at === start) throw unexpected(bytes, at, 'a digit');
  return at;
}

function skipWord(bytes: Buffer, start: number): number {
  for (const word of WORDS) {
    let matched = 0;
    while (matched < word.length && bytes[start + matched] === word[matched]) matched++;
    if (matched === word.length) return start + matched;
  }
  throw unexpected(bytes, start, 'a value');
}

/** Checks that nothing follows a record on its line, and returns where the next line starts. */
export function skipLineEnd(bytes: Buffer, recordEnd: number): number {
  const at = skipBlanks(bytes, recordEnd);
  if (bytes[at] !== LF) throw unexpected(bytes, at, 'the end of the record');
  return at + 1;
}
