/**
 * Rules out most windows that no other shard holds, so that only the rest are merged.
 *
 * A rolling hash picks some *anchors*, strings a little under half a window long, by their content alone: an anchor
 * in one place is an anchor everywhere. A first reading notes in a table which shard owns each. In a second, an
 * anchor that has one owner clears every window around it, since a copy of the window would hold the anchor too.
 * Anchors that collide look shared, which only leaves more to the merge. No hash ever makes two windows equal.
 */
import type { Symbols } from '@suffixmill/core';

/** Windows are cleared in blocks of 8, which keeps the bits of a whole shard in the processor's cache. */
const BLOCK_BITS = 3;
const SYMBOLS_A_WORD = 32 << BLOCK_BITS;
const SYMBOLS_A_SLOT = 8;
const MOST_TABLE_BYTES = 2 ** 31;

/** Symbols that are hashed before their anchors are looked up together. */
const STEP = 4096;
const BASE = 0x9e3779b1 | 0;

export interface SieveArrays {
  /** For each hash of an anchor: 0, 1 + its only shard, or the greatest value if it has several. */
  owners: Uint8Array | Uint16Array;
  /** For each shard, a bit for each block: set if no other shard holds any window that starts in it. */
  cleared: Int32Array[];
}

const clearedWords = (symbols: number): number => Math.ceil(symbols / SYMBOLS_A_WORD) + 1;
const tableBytes = (symbols: number): number => 4 * Math.ceil((symbols + 1) / SYMBOLS_A_SLOT / 4);

/** What one shard adds to the size of a sieve. */
export function sieveBytes(symbols: number): number {
  return 4 * clearedWords(symbols) + tableBytes(symbols);
}

/** The sieve of these texts, in a buffer of at least the sum of their `sieveBytes`. */
export function sieveArrays(buffer: ArrayBufferLike, texts: Symbols[]): SieveArrays {
  let offset = 0;
  let bytes = 0;
  const cleared = texts.map(({ length }) => {
    const bits = new Int32Array(buffer, offset, clearedWords(length));
    offset += bits.byteLength;
    bytes = Math.min(bytes + tableBytes(length), MOST_TABLE_BYTES);
    return bits;
  });
  const owners =
    texts.length < 0xff ? new Uint8Array(buffer, offset, bytes) : new Uint16Array(buffer, offset, bytes / 2);
  return { owners, cleared };
}

/** 1 if the window at `position` is cleared, or else 0. */
export function clearedBit(cleared: Int32Array, position: number): number {
  return (cleared[position >>> (BLOCK_BITS + 5)] >>> (position >>> BLOCK_BITS)) & 1;
}

/** One thread's means of filling a sieve. Every stretch must be claimed, by any thread, before any is cleared. */
export class Sieve {
  /** Keeps the reads of `findAnchors` from being optimised away. */
  fetched = 0;
  private readonly texts: Symbols[];
  private readonly arrays: SieveArrays;
  private readonly window: number;
  private readonly anchorLength: number;
  /** A string is an anchor if its hash is less than this. */
  private readonly threshold: number;
  /** What a hash holds of the symbol that is about to leave it. */
  private readonly leaving: number;
  private readonly positions = new Int32Array(STEP);
  private readonly slots = new Int32Array(STEP);
  private hash = 0;

  constructor(texts: Symbols[], arrays: SieveArrays, window: number) {
    this.texts = texts;
    this.arrays = arrays;
    this.window = window;
    this.anchorLength = Math.ceil(0.4 * window);
    // About six anchors a window, but no more than the table has slots.
    const spacing = Math.max(
      (window - this.anchorLength) / 6,
      SYMBOLS_A_SLOT * arrays.owners.BYTES_PER_ELEMENT,
    );
    this.threshold = Math.ceil(2 ** 32 / spacing - 2 ** 31) | 0;
    this.leaving = power(BASE, this.anchorLength);
  }

  /** Notes a shard as an owner of the anchors that start in `start..end - 1`. */
  claim(shard: number, start: number, end: number): void {
    const { slots } = this;
    const { owners } = this.arrays;
    const several = 2 ** (8 * owners.BYTES_PER_ELEMENT) - 1;
    const own = Math.min(shard + 1, several);
    for (const count of this.anchors(this.texts[shard], start, end)) {
      for (let i = 0; i < count; i++) {
        const owner = owners[slots[i]] || Atomics.compareExchange(owners, slots[i], 0, own) || own;
        if (owner !== own) owners[slots[i]] = several;
      }
    }
  }

  /** Clears what it can of the windows that start in `start..end - 1`. Threads' stretches must not share a word. */
  clear(shard: number, start: number, end: number): void {
    const { positions, slots } = this;
    const { owners, cleared } = this.arrays;
    const several = 2 ** (8 * owners.BYTES_PER_ELEMENT) - 1;
    const reach = this.window - this.anchorLength;
    // The run of windows that the latest anchors clear.
    let from = start;
    let to = start;
    for (const count of this.anchors(this.texts[shard], start, end + reach)) {
      for (let i = 0; i < count; i++) {
        if (owners[slots[i]] === several) continue;
        if (positions[i] - reach > to) {
          setBlocks(cleared[shard], from, Math.min(to, end));
          from = positions[i] - reach;
        }
        to = positions[i] + 1;
      }
    }
    setBlocks(cleared[shard], from, Math.min(to, end));
  }

  /** Fills `positions` and `slots` again and again, and yields how many they hold. */
  private *anchors(text: Symbols, start: number, end: number): Generator<number> {
    const stop = Math.min(end, text.length - this.anchorLength + 1);
    if (start >= stop) return;
    this.hash = 0;
    for (let at = start; at < start + this.anchorLength - 1; at++)
      this.hash = Math.imul(this.hash + text[at], BASE);
    for (let at = start; at < stop; at += STEP) yield this.findAnchors(text, at, Math.min(at + STEP, stop));
  }

  /** On entry and on return, `hash` is that of all but the last symbol of the next string. */
  private findAnchors(text: Symbols, start: number, end: number): number {
    const { positions, slots, threshold, leaving } = this;
    const { owners } = this.arrays;
    const last = this.anchorLength - 1;
    let hash = this.hash | 0;
    let count = 0;
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash + text[at + last], BASE);
      if (hash < threshold) {
        positions[count] = at;
        slots[count++] = hash;
      }
      hash = (hash - Math.imul(text[at], leaving)) | 0;
    }
    this.hash = hash;
    // The hashes of anchors are all small, and their ends give back the bits that this costs.
    const scale = owners.length / 2 ** 32;
    for (let i = 0; i < count; i++) {
      const ends =
        Math.imul(text[positions[i]], 0x85ebca6b) ^ Math.imul(text[positions[i] + last], 0x27d4eb2f);
      slots[i] = (Math.imul(slots[i] ^ ends, 0xc2b2ae35) >>> 0) * scale;
    }
    let fetched = 0;
    for (let i = 0; i < count; i++) fetched ^= owners[slots[i]];
    this.fetched = fetched;
    return count;
  }
}

/** Sets the bits of the blocks that lie wholly within `from..to - 1`. */
function setBlocks(bits: Int32Array, from: number, to: number): void {
  const end = to >>> BLOCK_BITS;
  for (let block = Math.ceil(from / 2 ** BLOCK_BITS); block < end; block++) bits[block >>> 5] |= 1 << block;
}

/** Modulo 2^32. */
function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const squares = power(Math.imul(base, base), Math.floor(exponent / 2));
  return exponent % 2 === 0 ? squares : Math.imul(squares, base);
}
