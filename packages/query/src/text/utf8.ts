import { isUtf8 } from 'node:buffer';
import { decodeUtf8, encodeUtf8, isContinuationByte } from '@suffixmill/core';

/** How a string holds a byte that is no part of a character. */
const STRAY_BYTE = /[\udc80-\udcff]/u;

/** How many bytes the character that starts with `byte` has. A byte that starts none counts as one. */
export function characterLength(byte: number): number {
  if (byte < 0xc2 || byte > 0xf4) return 1;
  return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** What is left of a piece of UTF-8 without the parts of characters at its two ends. */
export function wholeCharacters(bytes: ArrayLike<number>): [start: number, end: number] {
  let start = 0;
  while (start < bytes.length && isContinuationByte(bytes[start])) start++;
  if (start === bytes.length) return [start, start];
  let last = bytes.length - 1;
  while (isContinuationByte(bytes[last])) last--;
  return [start, last + characterLength(bytes[last]) > bytes.length ? last : bytes.length];
}

/** Any bytes as a string, without loss: `encodeBytes` gives them back. Valid UTF-8 takes the quick way. */
export function decodeBytes(bytes: Uint8Array): string {
  return isUtf8(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
    : decodeUtf8(bytes);
}

/** UTF-8, with each stray byte restored. */
export function encodeBytes(text: string): Uint8Array {
  return STRAY_BYTE.test(text) ? encodeUtf8(text) : Buffer.from(text);
}
