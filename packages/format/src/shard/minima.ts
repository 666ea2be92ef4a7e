/**
 * A pyramid of minima over one value a leaf. Level 0 holds the least value of each block of leaves, and each
 * further level the least of each block of the level below, up to a level of one entry. The values themselves
 * are not stored: a reader works them out for the few blocks that the pyramid sends it to.
 */
export const MINIMA_BLOCK = 128;

/** Where each level starts in the stored column, and last the column's length. */
export function minimaLevelStarts(leaves: number): number[] {
  const starts = [0];
  for (let entries = leaves; entries > 1; ) {
    entries = Math.ceil(entries / MINIMA_BLOCK);
    starts.push(starts[starts.length - 1] + entries);
  }
  return starts;
}

export function minimaLength(leaves: number): number {
  return minimaLevelStarts(leaves).at(-1) ?? 0;
}
