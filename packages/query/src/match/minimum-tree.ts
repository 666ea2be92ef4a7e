const BLOCK_BITS = 4;
const BLOCK = 1 << BLOCK_BITS;

/** Minima of ranges of an array, and its nearest smaller values. O(log n) a call, and a quarter byte an entry. */
export class MinimumTree {
  /** The values, then the least of each block of the level below. */
  readonly #levels: Uint32Array[];

  constructor(values: Uint32Array) {
    this.#levels = [values];
    for (let below = values; below.length > 1; below = this.#levels[this.#levels.length - 1]) {
      const level = new Uint32Array(Math.ceil(below.length / BLOCK)).fill(-1);
      for (let i = 0; i < below.length; i++)
        level[i >>> BLOCK_BITS] = Math.min(level[i >>> BLOCK_BITS], below[i]);
      this.#levels.push(level);
    }
  }

  /** The least of `first..end - 1`, or infinity if that is empty. */
  least(first: number, end: number): number {
    let least = Number.POSITIVE_INFINITY;
    for (let level = 0; first < end; level++, first >>>= BLOCK_BITS, end >>>= BLOCK_BITS) {
      const values = this.#levels[level];
      while (first < end && first % BLOCK !== 0) least = Math.min(least, values[first++]);
      while (first < end && end % BLOCK !== 0) least = Math.min(least, values[--end]);
    }
    return least;
  }

  /** The first index from `index` on whose value is under `bound`, or the array's length. */
  nextUnder(index: number, bound: number): number {
    for (let level = 0; index < this.#levels[level].length; ) {
      if (this.#levels[level][index] < bound) {
        if (level-- === 0) return index;
        index *= BLOCK;
      } else if (++index % BLOCK === 0) {
        index /= BLOCK;
        level++;
      }
    }
    return this.#levels[0].length;
  }

  /** The last index up to `index` whose value is under `bound`, or -1. */
  previousUnder(index: number, bound: number): number {
    for (let level = 0; index >= 0; ) {
      if (this.#levels[level][index] < bound) {
        if (level-- === 0) return index;
        index = index * BLOCK + BLOCK - 1;
      } else if (index > 0 && index % BLOCK === 0) {
        index = index / BLOCK - 1;
        level++;
      } else {
        index--;
      }
    }
    return -1;
  }
}
