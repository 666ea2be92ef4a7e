import { firstWhere } from '../structures/first-where.ts';
import { sortIntegers } from '../structures/sort-integers.ts';
import type { Symbols } from '../symbols.ts';

/** Numbers the distinct symbols of a text in order, so that a table needs Σ entries whatever their values are. */
export class SymbolRanks {
  /** In increasing order. */
  readonly symbols: Uint32Array;
  /** An open hash table of 1 + rank, at most a quarter full. */
  readonly #slots: Uint32Array;
  readonly #shift: number;

  constructor(text: Symbols) {
    this.symbols = distinctSymbols(text);
    this.#shift = Math.max(1, Math.clz32(this.symbols.length) - 2);
    this.#slots = new Uint32Array(2 ** (32 - this.#shift));
    this.symbols.forEach((symbol, rank) => {
      this.#slots[this.#slotOf(symbol)] = rank + 1;
    });
  }

  /** -1 if the text lacks the symbol. O(1) expected. */
  rankOf(symbol: number): number {
    return this.#slots[this.#slotOf(symbol)] - 1;
  }

  /** How many of the text's symbols are less. O(log Σ). */
  countBelow(symbol: number): number {
    return firstWhere(0, this.symbols.length, (rank) => this.symbols[rank] >= symbol);
  }

  #slotOf(symbol: number): number {
    const slots = this.#slots;
    let slot = Math.imul(symbol, 0x9e3779b1) >>> this.#shift;
    while (slots[slot] > 0 && this.symbols[slots[slot] - 1] !== symbol)
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}

function distinctSymbols(text: Symbols): Uint32Array {
  const possible = 256 ** text.BYTES_PER_ELEMENT;
  if (possible > text.length) {
    return sortIntegers(new Uint32Array(text)).filter((symbol, i, all) => i === 0 || symbol !== all[i - 1]);
  }
  const occurs = new Uint8Array(possible);
  for (let i = 0; i < text.length; i++) occurs[text[i]] = 1;
  return Uint32Array.from(occurs.keys()).filter((symbol) => occurs[symbol] === 1);
}
