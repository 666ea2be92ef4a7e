import type { Symbols } from '../symbols.ts';

/** Few enough to pass as the arguments of one call. */
const CHUNK = 4096;

export function isSurrogatePair(high: number, low: number): boolean {
  return (high & 0xfc00) === 0xd800 && (low & 0xfc00) === 0xdc00;
}

/** Whether a byte can hold each code unit. Such text takes half the memory, and misses the cache less. */
export const isLatin1 = (text: string): boolean => !/[\u0100-\uffff]/.test(text);

export function writeCodeUnits(text: string, target: Symbols, start: number): void {
  for (let i = 0; i < text.length; i++) target[start + i] = text.charCodeAt(i);
}

/** A lone surrogate counts as a code point. */
export function toCodePoints(text: string): Symbols {
  const codes = isLatin1(text) ? new Uint8Array(text.length) : new Uint32Array(text.length);
  let count = 0;
  for (let i = 0; i < text.length; i += codes[count++] > 0xffff ? 2 : 1) {
    codes[count] = text.codePointAt(i) as number;
  }
  return codes.subarray(0, count);
}

/** Takes code units too. */
export function fromCodePoints(codes: Symbols): string {
  let text = '';
  for (let start = 0; start < codes.length; start += CHUNK) {
    text += Reflect.apply(String.fromCodePoint, undefined, codes.subarray(start, start + CHUNK));
  }
  return text;
}

/** The UTF-16 index of the code point at `index`. */
export function codeUnitsBefore(codes: Symbols, index: number): number {
  let units = index;
  for (let i = 0; i < index; i++) if (codes[i] > 0xffff) units++;
  return units;
}
