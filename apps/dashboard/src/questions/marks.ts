import { decodeUtf8, encodeUtf8 } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';

/** Half-open, and in symbols: bytes of UTF-8, where a string counts UTF-16. */
export interface SymbolRange {
  start: number;
  end: number;
}

export const lengthOf = (text: Text): number => (typeof text === 'string' ? encodeUtf8(text) : text).length;

/** Takes slices of `text` by symbols. */
export function slicerOf(text: Text): (start: number, end?: number) => Text {
  if (typeof text !== 'string') return (start, end) => text.slice(start, end);
  const bytes = encodeUtf8(text);
  return (start, end) => decodeUtf8(bytes.subarray(start, end));
}

/** Cuts `text` into pieces that are plain and marked in turn, a plain one first. `ranges` are by start, and may overlap. */
export function cutAtMarks(text: Text, ranges: SymbolRange[]): Text[] {
  const cuts = [0];
  for (const { start, end } of ranges.filter(({ start, end }) => end > Math.max(start, 0))) {
    const last = cuts.length - 1;
    if (last > 0 && start <= cuts[last]) cuts[last] = Math.max(cuts[last], end);
    else cuts.push(Math.max(start, 0), end);
  }
  const slice = slicerOf(text);
  return cuts.map((cut, place) => slice(cut, cuts[place + 1]));
}
