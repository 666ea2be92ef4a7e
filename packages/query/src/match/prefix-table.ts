import type { LeafRange, Symbols } from '@suffixmill/core';

const MAX_DIGITS = 12;

/**
 * Takes a search in nucleotide data straight to a few leaves, by its first dozen bases.
 *
 * A string's code is those bases as a number in base four. At another letter or a document's end, it goes on with
 * the digits that keep codes in suffix order. The leaves of a code are then adjacent, and counting finds them.
 */
export class PrefixTable {
  readonly #digits: number;
  /** A code is `head[first symbol] | (code of the rest >>> 2 & kept[first symbol])`. */
  readonly #head = new Int32Array(256);
  readonly #kept = new Int32Array(256);
  /** The first leaf of each code. */
  readonly firstLeaves: Uint32Array;

  static bytesFor(symbols: number): number {
    return 4 * 4 ** digitsFor(symbols);
  }

  /** `bases` are the four letters, in order. */
  constructor(text: Symbols, documentEnds: Uint32Array, bases: Uint8Array) {
    this.#digits = digitsFor(text.length);
    const unit = 4 ** (this.#digits - 1);
    for (const [digit, base] of bases.entries()) {
      this.#head.fill((digit + 1) * unit - 1, base);
      this.#head[base] = digit * unit;
      this.#kept[base] = -1;
    }
    this.firstLeaves = new Uint32Array(4 * unit + 1);
    for (let document = 0, start = 0; document < documentEnds.length; start = documentEnds[document++]) {
      this.#count(text, start, documentEnds[document]);
    }
    accumulate(this.firstLeaves);
  }

  /** Leaves among which lie all that start with `pattern[from..to)`. */
  candidates(pattern: Symbols, from: number, to: number): LeafRange {
    const least = this.leastCode(pattern, from, to);
    return {
      start: this.firstLeaves[least],
      end: this.firstLeaves[this.greatestCode(pattern, from, to, least) + 1],
    };
  }

  /** Of the strings that start with `pattern[from..to)`. */
  leastCode(pattern: Symbols, from: number, to: number): number {
    return this.#prepend(pattern, from, to, 0);
  }

  /** Likewise. For a pattern that has all the digits, it is the `least`. */
  greatestCode(pattern: Symbols, from: number, to: number, least: number): number {
    return to - from >= this.#digits ? least : this.#prepend(pattern, from, to, this.firstLeaves.length - 2);
  }

  #prepend(pattern: Symbols, from: number, to: number, code: number): number {
    const [head, kept] = [this.#head, this.#kept];
    for (let i = Math.min(to, from + this.#digits) - 1; i >= from; i--) {
      code = head[pattern[i]] | ((code >>> 2) & kept[pattern[i]]);
    }
    return code;
  }

  #count(text: Symbols, start: number, end: number): void {
    const [head, kept, counts] = [this.#head, this.#kept, this.firstLeaves];
    for (let position = end - 1, code = 0; position >= start; position--) {
      const symbol = text[position];
      code = head[symbol] | ((code >>> 2) & kept[symbol]);
      counts[code + 1]++;
    }
  }
}

/** As many as leave about one leaf to a code. */
function digitsFor(symbols: number): number {
  return Math.max(1, Math.min(MAX_DIGITS, Math.round(Math.log2(symbols) / 2)));
}

function accumulate(counts: Uint32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}
