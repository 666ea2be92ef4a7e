import type { LeafRange, Symbols } from '@suffixmill/core';
import type { PrefixTable } from './prefix-table.ts';

const BATCH = 256;

/** A seed with more candidates than this keeps them all: a search among them is quicker than a look at each. */
const MOST_CANDIDATES = 64;

/** Bases that one comparison takes. */
const WORD = 4;

/** Seeds of this length, one every `stride` symbols of a query, leave no match of `minLength` without a whole one. */
export interface Seeding {
  length: number;
  stride: number;
}

/**
 * Rules out nearly all the places where a seed of bases occurs by chance. A match is longer than its seed, and half
 * of the rest lies on one side, so it agrees with the query in the word before the seed or in the word after.
 *
 * Nearly every read here misses the processor's cache. Seeds are therefore sifted a batch at a time, in loops whose
 * reads do not wait for one another.
 */
export class SeedFilter {
  readonly #text: DataView;
  readonly #suffixArray: Uint32Array;
  readonly #table: PrefixTable;
  readonly #seeding: Seeding;
  /** The bytes of each word that must agree: those nearest to the seed. */
  readonly #maskBefore: number;
  readonly #maskAfter: number;

  /** The batch: its query, its first seed, its size, and each seed's leaves and two words. */
  #query: Symbols | undefined;
  #firstSeed = 0;
  #seeds = 0;
  readonly #firsts = new Uint32Array(BATCH);
  readonly #ends = new Uint32Array(BATCH);
  readonly #queryBefore = new Int32Array(BATCH);
  readonly #queryAfter = new Int32Array(BATCH);

  /** Its candidates: the leaf, its position, the number of its seed in the batch, and its two words. */
  readonly #leaves = new Uint32Array(BATCH * MOST_CANDIDATES);
  readonly #positions = new Uint32Array(BATCH * MOST_CANDIDATES);
  readonly #owners = new Uint32Array(BATCH * MOST_CANDIDATES);
  readonly #textBefore = new Int32Array(BATCH * MOST_CANDIDATES);
  readonly #textAfter = new Int32Array(BATCH * MOST_CANDIDATES);

  constructor(text: Symbols, suffixArray: Uint32Array, table: PrefixTable, seeding: Seeding) {
    this.#text = new DataView(text.buffer, text.byteOffset, text.length);
    this.#suffixArray = suffixArray;
    this.#table = table;
    this.#seeding = seeding;
    const bits = 8 * Math.min(WORD, seeding.stride >>> 1);
    this.#maskAfter = (2 ** bits - 1) | 0;
    this.#maskBefore = this.#maskAfter << (8 * WORD - bits);
  }

  /** Leaves among which lie all where the seed at `seed` is part of a match. Ask for seeds a stride apart. */
  leavesOf(query: Symbols, seed: number): LeafRange {
    let slot = (seed - this.#firstSeed) / this.#seeding.stride;
    if (query !== this.#query || slot < 0 || slot >= this.#seeds || !Number.isInteger(slot)) {
      this.#lookUp(query, seed);
      const candidates = this.#listCandidates();
      this.#readWords(candidates);
      this.#sift(candidates);
      slot = 0;
    }
    return { start: this.#firsts[slot], end: this.#ends[slot] };
  }

  #lookUp(query: Symbols, firstSeed: number): void {
    const { length, stride } = this.#seeding;
    this.#query = query;
    this.#firstSeed = firstSeed;
    this.#seeds = Math.min(BATCH, Math.floor((query.length - length - firstSeed) / stride) + 1);
    for (let slot = 0, seed = firstSeed; slot < this.#seeds; slot++, seed += stride) {
      this.#firsts[slot] = this.#table.leastCode(query, seed, seed + length);
      this.#ends[slot] = this.#table.greatestCode(query, seed, seed + length, this.#firsts[slot]) + 1;
      this.#queryBefore[slot] = wordAt(query, seed - WORD);
      this.#queryAfter[slot] = wordAt(query, seed + length);
    }
    const { firstLeaves } = this.#table;
    for (let slot = 0; slot < this.#seeds; slot++) {
      this.#firsts[slot] = firstLeaves[this.#firsts[slot]];
      this.#ends[slot] = firstLeaves[this.#ends[slot]];
    }
  }

  /** Takes its leaves away from each seed that has few, and returns how many they are in all. */
  #listCandidates(): number {
    const [leaves, positions, suffixArray] = [this.#leaves, this.#positions, this.#suffixArray];
    let count = 0;
    for (let slot = 0; slot < this.#seeds; slot++) {
      const first = this.#firsts[slot];
      const end = this.#ends[slot];
      if (end - first > MOST_CANDIDATES) continue;
      for (let leaf = first; leaf < end; leaf++) {
        leaves[count] = leaf;
        this.#owners[count++] = slot;
      }
      this.#ends[slot] = first;
    }
    for (let i = 0; i < count; i++) positions[i] = suffixArray[leaves[i]];
    return count;
  }

  /** Near the text's ends there is no whole word to read, so the candidate is given one that passes. */
  #readWords(count: number): void {
    const [text, positions, before, after] = [this.#text, this.#positions, this.#textBefore, this.#textAfter];
    const { length } = this.#seeding;
    const lastInside = text.byteLength - length - WORD;
    for (let i = 0; i < count; i++) {
      const position = positions[i];
      if (position < WORD || position > lastInside) {
        before[i] = this.#queryBefore[this.#owners[i]];
      } else {
        before[i] = text.getInt32(position - WORD, true);
        after[i] = text.getInt32(position + length, true);
      }
    }
  }

  /** Gives back to each seed its leaves from the first that passes to the last. */
  #sift(count: number): void {
    for (let i = 0; i < count; i++) {
      const slot = this.#owners[i];
      const differsBefore = (this.#textBefore[i] ^ this.#queryBefore[slot]) & this.#maskBefore;
      const differsAfter = (this.#textAfter[i] ^ this.#queryAfter[slot]) & this.#maskAfter;
      if (differsBefore !== 0 && differsAfter !== 0) continue;
      if (this.#ends[slot] === this.#firsts[slot]) this.#firsts[slot] = this.#leaves[i];
      this.#ends[slot] = this.#leaves[i] + 1;
    }
  }
}

/** Little-endian. What lies outside the query counts as zeros. */
function wordAt(query: Symbols, start: number): number {
  let word = 0;
  for (let i = Math.max(-start, 0); i < WORD && start + i < query.length; i++)
    word |= query[start + i] << (8 * i);
  return word;
}
