/** From `start` up to, but not including, `end`. */
export type Range = [start: number, end: number];

/** Cuts `start..end` into ranges of `size`, and a last one that may be shorter. */
export function cut(start: number, end: number, size: number): Range[] {
  const ranges: Range[] = [];
  for (let at = start; at < end; at += size) ranges.push([at, Math.min(at + size, end)]);
  return ranges;
}
