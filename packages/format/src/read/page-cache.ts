import { BLOCK_BITS, BLOCK_BYTES } from '../shard/layout.ts';

export const DEFAULT_CACHE_BYTES = 256 * 2 ** 20;

const LEAST_SLOTS = 8;
const MOST_SLOTS = 2 ** 18;
const EMPTY = -1;

/**
 * Checked blocks of any number of files, in one buffer of a fixed size. Memory that holds no page yet costs
 * nothing.
 *
 * Every block has a page number, and its slot is that number's low bits, so a hit is one comparison. A page
 * that is pushed out moves to a spare slot: two pages that share a slot can be used in turn with no reading.
 */
export class PageCache {
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Uint32Array;
  private readonly pages: Float64Array;
  private readonly slotMask: number;
  private readonly spareMask: number;
  private reserved = 0;

  /** It takes at most `capacity` bytes, and a sixteenth more for the spare slots. */
  constructor(capacity = DEFAULT_CACHE_BYTES) {
    const wanted = 2 ** Math.floor(Math.log2(capacity / BLOCK_BYTES));
    const slots = Math.min(Math.max(wanted, LEAST_SLOTS), MOST_SLOTS);
    const spares = Math.ceil(slots / 16);
    this.slotMask = slots - 1;
    this.spareMask = spares - 1;
    this.pages = new Float64Array(slots + spares).fill(EMPTY);
    this.bytes = new Uint8Array((slots + spares) * BLOCK_BYTES);
    this.halves = new Uint16Array(this.bytes.buffer);
    this.words = new Uint32Array(this.bytes.buffer);
  }

  /** Sets aside page numbers for `bytes` of a file, and returns the first. */
  reserve(bytes: number): number {
    const first = this.reserved;
    this.reserved += Math.ceil(bytes / BLOCK_BYTES);
    return first;
  }

  /** The slot that holds `page`, or -1. It holds it until the next `insert`. */
  find(page: number): number {
    const slot = page & this.slotMask;
    if (this.pages[slot] === page) return slot;
    const spare = this.spareFor(slot);
    return this.pages[spare] === page ? spare : -1;
  }

  /** Returns the slot that now holds `content`. */
  insert(page: number, content: Uint8Array): number {
    const slot = page & this.slotMask;
    if (this.pages[slot] !== EMPTY) {
      const spare = this.spareFor(slot);
      this.bytes.copyWithin(spare << BLOCK_BITS, slot << BLOCK_BITS, (slot + 1) << BLOCK_BITS);
      this.pages[spare] = this.pages[slot];
    }
    this.bytes.set(content, slot << BLOCK_BITS);
    this.pages[slot] = page;
    return slot;
  }

  private spareFor(slot: number): number {
    return this.slotMask + 1 + (slot & this.spareMask);
  }
}
