import type { Symbols } from '../symbols.ts';

/** The part of the suffix array that each first symbol owns. Each call starts its cursors afresh. */
export class Buckets {
  private readonly counts: Int32Array;
  private readonly cursors: Int32Array;

  /** Lives in `spare` if that is large enough. */
  constructor(text: Symbols, alphabetSize: number, spare: Int32Array) {
    const room = spare.length >= 2 * alphabetSize ? spare : new Int32Array(2 * alphabetSize);
    const counts = room.subarray(0, alphabetSize).fill(0);
    for (let i = 0; i < text.length; i++) counts[text[i]]++;
    this.counts = counts;
    this.cursors = room.subarray(alphabetSize, 2 * alphabetSize);
  }

  /** The first slot of each bucket. */
  starts(): Int32Array {
    const { counts, cursors } = this;
    for (let symbol = 0, total = 0; symbol < counts.length; symbol++) {
      cursors[symbol] = total;
      total += counts[symbol];
    }
    return cursors;
  }

  /** One past the last slot of each bucket. */
  ends(): Int32Array {
    const { counts, cursors } = this;
    for (let symbol = 0, total = 0; symbol < counts.length; symbol++) {
      total += counts[symbol];
      cursors[symbol] = total;
    }
    return cursors;
  }
}
