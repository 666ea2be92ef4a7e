import type { Symbols } from '@suffixmill/core';
import type { Leaves } from '../lookup/suffixes.ts';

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
  readonly #firsts: Uint32Array;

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
    this.#firsts = new Uint32Array(4 * unit + 1);
    for (let document = 0, start = 0; document < documentEnds.length; start = documentEnds[document++]) {
      this.#count(text, start, documentEnds[document]);
    }
    accumulate(this.#firsts);
  }

  /** Leaves among which lie all that start with `pattern[from..to)`. */
  candidates(pattern: Symbols, from: number, to: number): Leaves {
    let least = 0;
    let most = this.#firsts.length - 2;
    for (let i = Math.min(to, from + this.#digits) - 1; i >= from; i--) {
      const head = this.#head[pattern[i]];
      const kept = this.#kept[pattern[i]];
      least = head | ((least >>> 2) & kept);
      most = head | ((most >>> 2) & kept);
    }
    return { first: this.#firsts[least], end: this.#firsts[most + 1] };
  }

  #count(text: Symbols, start: number, end: number): void {
    const [head, kept, counts] = [this.#head, this.#kept, this.#firsts];
    for (let position = end - 1, code = 0; position >= start; position--) {
      const symbol = text[position];
      code = head[symbol] | ((code >>> 2) & kept[symbol]);
      counts[code + 1]++;
    }
  }
}

/** As many as leave a few leaves to a code. */
function digitsFor(symbols: number): number {
  return Math.max(1, Math.min(MAX_DIGITS, Math.floor(Math.log2(symbols / 2) / 2)));
}

function accumulate(counts: Uint32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}
