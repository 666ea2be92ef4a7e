import type { Symbols } from '@suffixmill/core';

const IS_BASE = new Uint8Array(256);
for (const base of Buffer.from('ACGTU')) IS_BASE[base] = 1;

/**
 * The ranges of a query in which a match may lie. In nucleotide data they end at `N` and at every other code for
 * an uncertain base: two of those are no evidence that the bases are equal.
 */
export function* stretchesOf(
  query: Symbols,
  isNucleotide: boolean,
  minLength: number,
): Generator<[number, number]> {
  for (let start = 0; start + minLength <= query.length; ) {
    const end = isNucleotide ? endOfBases(query, start) : query.length;
    if (end - start >= minLength) yield [start, end];
    start = end + 1;
  }
}

function endOfBases(query: Symbols, start: number): number {
  let end = start;
  while (end < query.length && IS_BASE[query[end]] === 1) end++;
  return end;
}
