/**
 * The encoding `packed64`, for integers below 2^31 that are mostly small.
 *
 * Each run of 64 entries takes as many bits an entry as its largest needs, lowest bit first. A run of width w
 * so fills exactly w units of 8 bytes, and one list, of the unit at which each run starts, gives both a run's
 * place and its width.
 */
export const RUN_BITS = 6;
export const RUN = 1 << RUN_BITS;
export const MAX_WIDTH = 31;

export function packedRuns(entries: number): number {
  return Math.ceil(entries / RUN);
}

/** Writes `count` entries of `width` bits, from bit `bit` of `words` on. `words` has one to spare at its end. */
export function unpack(
  words: Int32Array,
  bit: number,
  width: number,
  into: Uint32Array,
  at: number,
  count: number,
): void {
  const mask = ~(-1 << width);
  for (const end = at + count; at < end; at++, bit += width) {
    // Shifting twice makes a shift by 32 give 0, with no branch.
    into[at] = ((words[bit >>> 5] >>> bit) | ((words[(bit >>> 5) + 1] << 1) << ~bit)) & mask;
  }
}
