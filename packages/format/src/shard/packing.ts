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

/**
 * Packs `values`, which are whole runs, into `words`, and returns how many words they fill.
 * `starts[0]` is given, and each run adds the start of the next.
 */
export function pack(values: Int32Array, words: Int32Array, starts: Uint32Array): number {
  let word = 0;
  for (let first = 0, run = 0; first < values.length; first += RUN, run++) {
    let any = 0;
    for (let i = first; i < first + RUN; i += 4) {
      any |= values[i] | values[i + 1] | values[i + 2] | values[i + 3];
    }
    const width = 32 - Math.clz32(any);
    starts[run + 1] = starts[run] + width;
    // Two narrow entries are written as one, which halves the steps of the usual case.
    if (width < 16) word = packPairs(values, first, width, words, word);
    else word = packSingly(values, first, width, words, word);
  }
  return word;
}

function packPairs(
  values: Int32Array,
  first: number,
  width: number,
  words: Int32Array,
  word: number,
): number {
  for (let i = first, held = 0, bits = 0; i < first + RUN; i += 2) {
    const pair = values[i] | (values[i + 1] << width);
    held |= pair << bits;
    bits += 2 * width;
    if (bits < 32) continue;
    words[word++] = held;
    bits -= 32;
    held = pair >> (2 * width - bits);
  }
  return word;
}

function packSingly(
  values: Int32Array,
  first: number,
  width: number,
  words: Int32Array,
  word: number,
): number {
  for (let i = first, held = 0, bits = 0; i < first + RUN; i++) {
    held |= values[i] << bits;
    bits += width;
    if (bits < 32) continue;
    words[word++] = held;
    bits -= 32;
    held = values[i] >> (width - bits);
  }
  return word;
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
