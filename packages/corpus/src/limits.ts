import { MAX_SYMBOLS } from '@suffixmill/core';

/** What an input may not pass. Tests lower these to reach each refusal with small inputs. */
export interface Limits {
  /** Bytes in one JSON record, table row, FASTQ record or FASTA header, each of which is held whole. */
  recordBytes: number;
  /** Arrays and objects within one another in a JSON record. */
  nesting: number;
  /** Symbols in one document. */
  documentSymbols: number;
}

export const LIMITS: Limits = { recordBytes: 256 * 2 ** 20, nesting: 1000, documentSymbols: MAX_SYMBOLS };
