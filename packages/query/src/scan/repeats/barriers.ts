import type { Symbols } from '@suffixmill/core';

/** A table of barriers gives, for each block of the text, the first barrier from the block's start on. */
const BLOCK_BITS = 8;

export function barrierTableLength(symbols: number): number {
  return (symbols >>> BLOCK_BITS) + 2;
}

export function fillBarrierTable(text: Symbols, barrier: number, table: Int32Array): void {
  for (let block = 0, next = -1; block < table.length; block++) {
    const start = block * 2 ** BLOCK_BITS;
    if (next < start) next = text.indexOf(barrier, start);
    if (next < 0) next = text.length;
    table[block] = next;
  }
}

/** The first barrier in `start..end - 1`, or `end`. It reads at most one block. */
export function nextBarrier(
  text: Symbols,
  table: Int32Array,
  barrier: number,
  start: number,
  end: number,
): number {
  const block = start >>> BLOCK_BITS;
  if (table[block] >= start) return Math.min(table[block], end);
  const stop = Math.min((block + 1) * 2 ** BLOCK_BITS, end);
  for (let at = start; at < stop; at++) if (text[at] === barrier) return at;
  return Math.min(table[block + 1], end);
}
