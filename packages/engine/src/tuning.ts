/** How work is cut up. No setting changes a result. Tests lower them all, so that tiny texts reach every path. */
export interface Tuning {
  /** A shorter text is built by plain SA-IS, which is done before threads could start. */
  leastSymbols: number;
  /** The most items that one thread sorts or scans in one task. A larger group is a giant, and is shared out. */
  taskItems: number;
  /** The size that a giant is cut down to, and that small groups are gathered up to. It suits the L2 cache. */
  pieceItems: number;
  /** The most splitters in one pass over a giant, as a power of two. */
  splitters: number;
  /** The bits of text in a sort key. One unaligned load gives at most 57. */
  keyBits: number;
  /** The slots in one block of an induction scan. */
  blockSlots: number;
  /** How many symbols of neighbouring suffixes are compared outright, if 32 bytes hold them. At least 2. */
  shallowSymbols: number;
}

/** `taskItems` is a power of two, at least twice `pieceItems`, and no less than `splitters` or `blockSlots`. */
export const TUNING: Tuning = {
  leastSymbols: 2 ** 17,
  taskItems: 2 ** 16,
  pieceItems: 2 ** 13,
  splitters: 2 ** 12,
  keyBits: 56,
  blockSlots: 2 ** 14,
  shallowSymbols: 32,
};
