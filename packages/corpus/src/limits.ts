import { MAX_SYMBOLS } from '@suffixmill/core';

/** What an input may not pass. Tests lower these to reach each refusal with small inputs. */
export interface Limits {
  /** Bytes in one JSON record or line of FASTQ, each of which is held whole. */
  recordBytes: number;
  /** Bytes in one row of a table, whose cells become strings. */
  rowBytes: number;
  /** Cells in one row of a table. */
  columns: number;
  /** Bytes in one FASTA header. */
  headerBytes: number;
  /** Unpacked bytes in one Parquet row group, and bytes in a Parquet file that arrives as a stream. */
  rowGroupBytes: number;
  /** Arrays and objects within one another in a JSON record. */
  nesting: number;
  /** Symbols in one document. */
  documentSymbols: number;
}

const MIB = 2 ** 20;

export const LIMITS: Limits = {
  recordBytes: 512 * MIB,
  rowBytes: 64 * MIB,
  columns: 100_000,
  headerBytes: 16 * MIB,
  rowGroupBytes: 2000 * MIB,
  nesting: 1000,
  documentSymbols: MAX_SYMBOLS,
};

export function describeSize(bytes: number): string {
  return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${bytes} bytes`;
}
