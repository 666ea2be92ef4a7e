import { type LeafRange, SuffixmillError, type Symbols } from '@suffixmill/core';
import type { OpenedIndex } from '../opened-index.ts';
import { sum } from '../sum.ts';
import { casingsOf } from '../text/casings.ts';
import { requireStrands, reverseComplement } from '../text/strands.ts';
import { decodeBytes, encodeBytes } from '../text/utf8.ts';
import type { OtherForm, Pattern, PatternOptions } from '../types.ts';
import { Suffixes, sizeOf } from './suffixes.ts';

/** Where one spelling of a pattern leads in a shard's tree. */
export interface Locus extends LeafRange {
  /** Of this spelling, in symbols: two casings of a letter may differ in bytes. */
  length: number;
  strand?: '+' | '-';
}

/** Gives a pattern's loci in the shard of a number. None is empty, and no two share a leaf. */
export type Locator = (shard: number) => Locus[];

export const totalOf = (loci: Locus[]): number => sum(loci, sizeOf);

/** Checks a pattern and its options once, for all shards. */
export function locatorOf(index: OpenedIndex, pattern: Pattern, options: PatternOptions): Locator {
  const search = searchOf(index, index.alphabet.toPattern(pattern), options);
  return (shard) => search(new Suffixes(index.shard(shard))).filter((locus) => sizeOf(locus) > 0);
}

export function countOf(index: OpenedIndex, pattern: Pattern, options: PatternOptions): number {
  const locate = locatorOf(index, pattern, options);
  return index.manifest.shards.reduce((count, _, shard) => count + totalOf(locate(shard)), 0);
}

/** For a pattern that is absent: the field that tells of its other normal form, if that is present. */
export function otherFormOf(
  index: OpenedIndex,
  pattern: Pattern,
  options: PatternOptions,
): { otherForm?: OtherForm } {
  if (typeof pattern !== 'string') return {};
  for (const form of ['NFC', 'NFD'] as const) {
    const other = pattern.normalize(form);
    const count = other === pattern ? 0 : countOf(index, other, options);
    if (count > 0) return { otherForm: { form, pattern: other, count } };
  }
  return {};
}

function searchOf(
  index: OpenedIndex,
  symbols: Symbols,
  options: PatternOptions,
): (suffixes: Suffixes) => Locus[] {
  const { kind } = index.alphabet;
  const { length } = symbols;
  if (options.bothStrands) {
    requireStrands(index.alphabet);
    const reversed = reverseComplement(symbols, index.isRna);
    // A pattern that is its own reverse complement is found once at each place.
    const isPalindrome = reversed.every((base, i) => base === symbols[i]);
    return (suffixes) => [
      { ...suffixes.find(symbols), length, strand: '+' },
      ...(isPalindrome ? [] : [{ ...suffixes.find(reversed), length, strand: '-' as const }]),
    ];
  }
  if (options.ignoreCase && kind === 'tokens') {
    throw new SuffixmillError(
      'invalid_argument',
      'this index holds token ids, which have no case to ignore.',
    );
  }
  // Sequences, and the patterns asked of them, are in upper case already.
  if (options.ignoreCase && kind !== 'sequence') {
    const steps = Array.from(decodeBytes(symbols as Uint8Array), (letter) =>
      casingsOf(letter).map(encodeBytes),
    );
    return (suffixes) => branch(suffixes, steps);
  }
  return (suffixes) => [{ ...suffixes.find(symbols), length }];
}

/** Follows every spelling of each step down the tree. Only those that occur are followed further. */
function branch(suffixes: Suffixes, steps: Uint8Array[][]): Locus[] {
  let loci: Locus[] = [{ ...suffixes.all, length: 0 }];
  for (const spellings of steps) {
    const deeper: Locus[] = [];
    for (const locus of loci) {
      for (const spelling of spellings) {
        const { start, end } = suffixes.narrow(locus, locus.length, spelling);
        if (start < end) deeper.push({ start, end, length: locus.length + spelling.length });
      }
    }
    loci = deeper;
  }
  return loci;
}
