import { SuffixmillError, type Symbols } from '@suffixmill/core';
import type { Alphabet } from './alphabet.ts';

/** The bases and IUPAC's codes for sets of them, each beside its complement. `S`, `W` and `N` are their own. */
const PAIRS = ['CG', 'RY', 'KM', 'BV', 'DH'];

function complementTable(partnerOfA: 'T' | 'U'): Uint8Array {
  const table = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  for (const pair of [...PAIRS, 'AT', 'AU', `A${partnerOfA}`]) {
    const [one, other] = Buffer.from(pair);
    table[one] = other;
    table[other] = one;
  }
  return table;
}

const COMPLEMENTS = { dna: complementTable('T'), rna: complementTable('U') };

/** What the other strand holds where this one holds `bases`, in its own direction. */
export function reverseComplement(bases: Symbols, isRna: boolean): Uint8Array {
  const table = isRna ? COMPLEMENTS.rna : COMPLEMENTS.dna;
  const reversed = new Uint8Array(bases.length);
  for (let i = 0, last = bases.length - 1; i <= last; i++) reversed[i] = table[bases[last - i]];
  return reversed;
}

/** Whether sequences that start with `sample` are written with `U` in place of `T`. */
export function looksLikeRna(sample: number[]): boolean {
  const [thymine, uracil] = Buffer.from('TU');
  return sample.includes(uracil) && !sample.includes(thymine);
}

export function requireStrands(alphabet: Alphabet): void {
  if (alphabet.nucleotide) return;
  throw new SuffixmillError(
    'invalid_argument',
    'this index holds no DNA or RNA, so it has no second strand. Index the sequences as FASTA or FASTQ.',
  );
}
