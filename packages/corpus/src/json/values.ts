import { BACKSLASH, CLOSE_BRACKET, COMMA, DOT, isDigit, LF, QUOTE, SPACE, ZERO } from '../bytes/ascii.ts';
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import { putCodePoint } from '../encoding/utf8.ts';
import {
  BrokenRecord,
  brokenString,
  ESCAPED,
  escapedUnit,
  firstItem,
  hasSpecial,
  nextItem,
  skipBlanks,
} from './scanner.ts';

/** Copies JSON strings out as UTF-8, checking them as it goes. */
export class StringCopier {
  /** Escapes that were half a surrogate pair. UTF-8 cannot hold one, so each became U+FFFD. */
  loneSurrogates = 0;

  /** Returns the position after the closing quote. */
  copy(json: ByteBuffer, quote: number, to: ByteBuffer): number {
    // No escape is shorter than what it stands for.
    to.reserve(json.length - quote);
    const { bytes, view } = json;
    const { bytes: target, view: targetView } = to;
    let length = to.length;
    for (let at = quote + 1; ; ) {
      let word = view.getInt32(at, true);
      for (; !hasSpecial(word); word = view.getInt32(at, true)) {
        targetView.setInt32(length, word, true);
        at += 4;
        length += 4;
      }
      targetView.setInt32(length, word, true);
      let byte = bytes[at];
      for (; byte !== QUOTE && byte !== BACKSLASH && byte >= SPACE; byte = bytes[++at]) length++;
      if (byte === QUOTE) {
        to.length = length;
        return at + 1;
      }
      if (byte !== BACKSLASH) throw brokenString(bytes, at);
      const escaped = ESCAPED[bytes[at + 1]];
      if (escaped !== 0) {
        target[length++] = escaped;
        at += 2;
      } else {
        const point = this.#codePoint(bytes, at);
        length = putCodePoint(target, length, point);
        at += point > 0xffff ? 12 : 6;
      }
    }
  }

  #codePoint(bytes: Buffer, at: number): number {
    const unit = escapedUnit(bytes, at);
    if (unit < 0xd800 || unit > 0xdfff) return unit;
    if (unit < 0xdc00 && bytes[at + 6] === BACKSLASH && ESCAPED[bytes[at + 7]] === 0) {
      const low = escapedUnit(bytes, at + 6);
      if (low >= 0xdc00 && low <= 0xdfff) return 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
    }
    this.loneSurrogates++;
    return 0xfffd;
  }
}

/** Copies an array of token ids out, four bytes each, and returns the position after it. */
export function copyTokens({ bytes }: ByteBuffer, open: number, to: ByteBuffer): number {
  let at = firstItem(bytes, open, CLOSE_BRACKET);
  while (at >= 0) {
    const start = at;
    let id = 0;
    while (isDigit(bytes[at])) id = 10 * id + bytes[at++] - ZERO;
    const isPlain = at > start && id < 2 ** 32 && (bytes[start] !== ZERO || at === start + 1);
    // A data frame that has met a missing value writes 7 as 7.0.
    if (bytes[at] === DOT && bytes[at + 1] === ZERO) at += 2;
    const after = bytes[skipBlanks(bytes, at)];
    if (after !== LF && !(isPlain && (after === COMMA || after === CLOSE_BRACKET)))
      throw notAnId(bytes, start);
    to.appendUint32(id);
    at = nextItem(bytes, at, CLOSE_BRACKET);
  }
  return ~at;
}

function notAnId(bytes: Buffer, start: number): BrokenRecord {
  const end = Math.min(start + 24, bytes.indexOf(LF, start));
  const [item] = bytes.toString('utf8', start, end).split(/[,\]]/);
  return new BrokenRecord({
    why: `${item || 'nothing'} is no token id, which is a whole number from 0 to 4294967295`,
  });
}

const ESCAPES = Array.from({ length: BACKSLASH + 1 }, (_, byte) =>
  Buffer.from(JSON.stringify(String.fromCharCode(byte)).slice(1, -1)),
);

/** Appends UTF-8 as a JSON string, which may be longer than any string of JavaScript. */
export function appendJsonString(text: Buffer, to: ByteBuffer): void {
  const words = new DataView(text.buffer, text.byteOffset, text.length);
  to.appendByte(QUOTE);
  for (let at = 0; at < text.length; at++) {
    to.reserve(text.length - at);
    const { view } = to;
    let { length } = to;
    for (; at + 4 < text.length; at += 4, length += 4) {
      const word = words.getInt32(at, true);
      if (hasSpecial(word)) break;
      view.setInt32(length, word, true);
    }
    to.length = length;
    const byte = text[at];
    if (byte >= SPACE && byte !== QUOTE && byte !== BACKSLASH) to.appendByte(byte);
    else to.append(ESCAPES[byte]);
  }
  to.appendByte(QUOTE);
}
