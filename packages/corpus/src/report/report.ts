import { SuffixmillError, type SymbolWidth } from '@suffixmill/core';
import { mergeWarnings, type ReadWarning } from './warnings.ts';

/** What the symbols are: UTF-8, any bytes, upper-case letters of DNA, RNA or protein, or token ids. */
export type CorpusKind = 'text' | 'binary' | 'sequence' | 'tokens';

/** What reading found. It is plain data, and the reports of a corpus's parts merge into that of the whole. */
export interface ReadReport {
  kind: CorpusKind;
  width: SymbolWidth;
  /** The sequences are DNA or RNA, in which `N` stands for an unknown base. */
  nucleotide: boolean;
  documents: number;
  symbols: number;
  /** Bytes taken from the sources, as stored. Against the sum of their sizes it gives the progress. */
  bytesRead: number;
  /** The source that settled `kind`. Absent while none has, and `kind` is then `text`. */
  kindSource?: string;
  warnings: ReadWarning[];
}

export type Kinded = Pick<ReadReport, 'kind' | 'width' | 'kindSource' | 'nucleotide'>;

export function emptyReport(): ReadReport {
  return { kind: 'text', width: 1, nucleotide: false, documents: 0, symbols: 0, bytesRead: 0, warnings: [] };
}

/** The report of parts that were read apart, given in input order. Throws if one index cannot hold them all. */
export function mergeReports(reports: readonly ReadReport[]): ReadReport {
  const total = (count: 'documents' | 'symbols' | 'bytesRead'): number =>
    reports.reduce((sum, report) => sum + report[count], 0);
  return {
    ...reports.reduce(joinKinds, emptyReport()),
    documents: total('documents'),
    symbols: total('symbols'),
    bytesRead: total('bytesRead'),
    warnings: mergeWarnings(reports.map(({ warnings }) => warnings)),
  };
}

/** Text is bytes too, so text and binary inputs make a binary corpus. No other kinds mix. */
export function joinKinds(first: Kinded, second: Kinded): Kinded {
  if (second.kindSource === undefined) return first;
  if (first.kindSource === undefined) return second;
  if (first.kind === second.kind && first.width === second.width) {
    return { ...first, nucleotide: first.nucleotide && second.nucleotide };
  }
  if (first.kind === 'binary' && second.kind === 'text') return first;
  if (first.kind === 'text' && second.kind === 'binary') return second;
  throw new SuffixmillError(
    'invalid_input',
    `${first.kindSource} holds ${describeKind(first)} but ${second.kindSource} holds ${describeKind(second)}, and one index cannot mix them.\n` +
      'Index them apart, choose among them with --include or --exclude, or read all alike with --format.',
  );
}

function describeKind({ kind, width }: Kinded): string {
  if (kind === 'tokens') return `${8 * width}-bit token ids`;
  return { text: 'text', binary: 'binary data', sequence: 'sequences' }[kind];
}
