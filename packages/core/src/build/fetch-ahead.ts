/** How many slots a scan fetches for at a time. A power of two. */
export const AHEAD = 256;

/** Keeps the reads from being optimised away. */
const fetched = new Int32Array(1);

/**
 * Reads `values` at each unmarked position in the `AHEAD` slots from `start`, shifted down by `shift` bits.
 * JavaScript has no prefetch, but in a loop that does nothing else the cache misses overlap.
 */
export function fetchAhead(values: ArrayLike<number>, slots: Int32Array, start: number, shift = 0): void {
  let any = 0;
  for (let i = start, end = Math.min(start + AHEAD, slots.length); i < end; i++) {
    any |= values[(slots[i] & ~(slots[i] >> 31)) >> shift];
  }
  fetched[0] = any;
}
