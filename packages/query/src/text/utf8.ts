import { isUtf8 } from 'node:buffer';

/** A byte that is no part of a character is written as this lone surrogate plus its value. */
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many bytes the character that starts with `byte` has. A byte that starts none counts as one. */
export function characterLength(byte: number): number {
  if (byte < 0xc2 || byte > 0xf4) return 1;
  return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** What is left of a piece of UTF-8 without the parts of characters at its two ends. */
export function wholeCharacters(bytes: ArrayLike<number>): [start: number, end: number] {
  let start = 0;
  while (start < bytes.length && isContinuation(bytes[start])) start++;
  if (start === bytes.length) return [start, start];
  let last = bytes.length - 1;
  while (isContinuation(bytes[last])) last--;
  return [start, last + characterLength(bytes[last]) > bytes.length ? last : bytes.length];
}

/** Any bytes as a string, without loss: `encodeBytes` gives them back. */
export function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  const parts: string[] = [];
  let decoded = 0;
  for (let at = 0; at < buffer.length; ) {
    const length = characterLength(buffer[at]);
    if (buffer[at] < 0x80 || (length > 1 && isUtf8(buffer.subarray(at, at + length)))) {
      at += length;
    } else {
      parts.push(buffer.toString('utf8', decoded, at), String.fromCharCode(ESCAPE_BASE + buffer[at]));
      decoded = ++at;
    }
  }
  return parts.join('') + buffer.toString('utf8', decoded);
}

/** UTF-8, with each escaped byte restored. Any other lone surrogate becomes U+FFFD, as it does in a corpus. */
export function encodeBytes(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) =>
      i % 2 === 0 ? Buffer.from(part) : Uint8Array.of(part.charCodeAt(0) - ESCAPE_BASE),
    ),
  );
}
