/** UTF-8 that loses nothing: a byte that is no part of a character stands for the lone surrogate U+DC00 + byte. */
import { fromCodePoints } from './utf16.ts';

const STRAY_BYTES = 0xdc00;

export const isContinuationByte = (byte: number): boolean => (byte & 0xc0) === 0x80;

export function encodeUtf8(text: string): Uint8Array {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const size = encodedSize(text.codePointAt(i) as number);
    length += size;
    if (size === 4) i++;
  }
  const bytes = new Uint8Array(length);
  for (let i = 0, at = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    const size = encodedSize(code);
    bytes[at++] = size === 1 ? code : (0xff00 >> size) | (code >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((code >> shift) & 0x3f);
    if (size === 4) i++;
  }
  return bytes;
}

function encodedSize(code: number): number {
  if (code < 0x80 || (code >= STRAY_BYTES + 0x80 && code <= STRAY_BYTES + 0xff)) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

export function decodeUtf8(bytes: ArrayLike<number>): string {
  const codes = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; at += encodedSize(codes[count++])) {
    codes[count] = bytes[at] < 0x80 ? bytes[at] : (characterAt(bytes, at) ?? STRAY_BYTES + bytes[at]);
  }
  return fromCodePoints(codes.subarray(0, count));
}

/** The character of two to four bytes that starts at `at`, if it is well formed. */
function characterAt(bytes: ArrayLike<number>, at: number): number | undefined {
  const size = Math.clz32(~bytes[at] << 24);
  if (size < 2 || size > 4 || at + size > bytes.length) return undefined;
  let code = bytes[at] & (0x7f >> size);
  for (let i = 1; i < size; i++) {
    if (!isContinuationByte(bytes[at + i])) return undefined;
    code = (code << 6) | (bytes[at + i] & 0x3f);
  }
  const isScalar = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
  return isScalar && encodedSize(code) === size ? code : undefined;
}
