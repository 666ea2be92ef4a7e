import type { Symbols } from '@suffixmill/core';
import type { Seeding } from './seed-filter.ts';

/** A code has two bits for each base of a seed. */
export const LONGEST_SEED = 16;

/** The most places of a text for one `look`. */
export const STEP = 4096;

/** What the table has of each seed: its hash, and the next seed of its chain or -1. */
const HASH = 0;
const NEXT = 1;
const FIELDS = 2;

/** The seeds of a query of bases, in chains by their hashes. */
export class SeedTable {
  static readonly BYTES_A_SEED = 18;

  private readonly seeding: Seeding;
  /** A hash's top bits choose a chain. The three below them choose a bit of its tag, which spares most reads of it. */
  private readonly shift: number;
  private readonly tags: Uint8Array;
  private readonly heads: Int32Array;
  private readonly entries: Int32Array;
  /** For the places of one step: their hashes, and their tags' bits or where they are in their chains. */
  private readonly hashes = new Int32Array(STEP);
  private readonly fetched = new Int32Array(STEP);
  private readonly places = new Int32Array(STEP);
  private readonly theirHashes = new Int32Array(STEP);

  /** Seeds that start with a zero are left out. */
  constructor(query: Uint8Array, seeding: Seeding) {
    const { length, stride } = seeding;
    const seeds = Math.ceil(query.length / stride);
    this.seeding = seeding;
    this.shift = Math.max(3, Math.clz32(seeds | 1));
    this.tags = new Uint8Array(2 ** (32 - this.shift));
    this.heads = new Int32Array(this.tags.length).fill(-1);
    this.entries = new Int32Array(FIELDS * seeds);
    for (let number = 0, seed = stride - 1; seed + length <= query.length; number++, seed += stride) {
      if (query[seed] !== 0) this.add(number, hashOf(codeOf(query, seed, length), length));
    }
  }

  /**
   * Visits each place in `start..end - 1` with each seed that has the same code, until `visit` returns false.
   * Each kind of read has a loop to itself, so that the cache misses overlap.
   */
  look(
    text: Symbols,
    start: number,
    end: number,
    visit: (position: number, seed: number) => boolean,
  ): boolean {
    const { hashes, fetched, places, theirHashes, heads, entries, shift } = this;
    const { stride } = this.seeding;
    let count = this.findTagged(text, start, end);
    for (let i = 0; i < count; i++) fetched[i] = heads[hashes[places[i]] >>> shift];
    // Each round takes one step along every chain that has not ended.
    while (count > 0) {
      for (let i = 0; i < count; i++) theirHashes[i] = entries[FIELDS * fetched[i] + HASH];
      let left = 0;
      for (let i = 0; i < count; i++) {
        const place = places[i];
        const number = fetched[i];
        if (theirHashes[i] === hashes[place] && !visit(start + place, (number + 1) * stride - 1))
          return false;
        const next = entries[FIELDS * number + NEXT];
        if (next < 0) continue;
        places[left] = place;
        fetched[left++] = next;
      }
      count = left;
    }
    return true;
  }

  /** Fills `hashes`, lists in `places` those whose tags are set, and returns how many they are. */
  private findTagged(text: Symbols, start: number, end: number): number {
    const { hashes, fetched, places, tags, shift } = this;
    const { length } = this.seeding;
    for (let i = 0, code = codeOf(text, start, length - 1); i < end - start; i++) {
      code = (code << 2) | digitOf(text[start + i + length - 1]);
      const hash = hashOf(code, length);
      hashes[i] = hash;
      fetched[i] = tags[hash >>> shift] & tagOf(hash, shift);
    }
    let count = 0;
    for (let i = 0; i < end - start; i++) if (fetched[i] !== 0) places[count++] = i;
    return count;
  }

  private add(number: number, hash: number): void {
    const chain = hash >>> this.shift;
    this.tags[chain] |= tagOf(hash, this.shift);
    this.entries[FIELDS * number + HASH] = hash;
    this.entries[FIELDS * number + NEXT] = this.heads[chain];
    this.heads[chain] = number;
  }
}

/** These two bits tell A, C, G and T or U apart. Other letters collide with them, which only comparing finds out. */
const digitOf = (letter: number): number => (letter >>> 1) & 3;

const tagOf = (hash: number, shift: number): number => 1 << ((hash >>> (shift - 3)) & 7);

function codeOf(bases: Symbols, start: number, length: number): number {
  let code = 0;
  for (let at = start; at < start + length; at++) code = (code << 2) | digitOf(bases[at]);
  return code;
}

/** Of the last `length` bases of a code. No two such codes have the same. */
function hashOf(code: number, length: number): number {
  return Math.imul(code & (-1 >>> (32 - 2 * length)), 0x9e3779b1);
}
