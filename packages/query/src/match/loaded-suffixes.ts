import { DocumentFinder, type LeafRange, type Symbols } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { type SuffixColumns, Suffixes } from '../lookup/suffixes.ts';
import { PrefixTable } from './prefix-table.ts';

class LoadedColumn<Values extends Symbols> {
  readonly values: Values;

  constructor(values: Values) {
    this.values = values;
  }

  get(index: number): number {
    return this.values[index];
  }
}

/** A shard's text and documents in memory, with its suffix array wherever that is. */
export class LoadedColumns implements SuffixColumns {
  readonly symbols: number;
  readonly text: LoadedColumn<Symbols>;
  readonly suffixArray: SuffixColumns['suffixArray'];
  readonly documentEnds: LoadedColumn<Uint32Array>;
  readonly #finder: DocumentFinder;

  constructor(shard: Shard, suffixArray: SuffixColumns['suffixArray']) {
    this.symbols = shard.symbols;
    this.text = new LoadedColumn(shard.text.read());
    this.suffixArray = suffixArray;
    this.documentEnds = new LoadedColumn(shard.documentEnds.read());
    this.#finder = new DocumentFinder(this.documentEnds.values);
  }

  documentAt(position: number): number {
    return this.#finder.documentAt(position);
  }

  documentStart(document: number): number {
    return document === 0 ? 0 : this.documentEnds.values[document - 1];
  }
}

/** A shard's text and suffix array in memory, for work that would otherwise read most of their pages, and often. */
export class LoadedSuffixes extends Suffixes {
  readonly text: Symbols;
  readonly suffixArray: Uint32Array;
  readonly table: PrefixTable | undefined;

  static bytesFor({ symbols, width, documents }: Shard, isNucleotide: boolean): number {
    return symbols * (width + 4) + 12 * documents + (isNucleotide ? PrefixTable.bytesFor(symbols) : 0);
  }

  /** `bases` are the four letters of nucleotide data. */
  constructor(shard: Shard, bases: Uint8Array | undefined) {
    const suffixArray = shard.suffixArray.read();
    const columns = new LoadedColumns(shard, new LoadedColumn(suffixArray));
    super(columns);
    this.text = columns.text.values;
    this.suffixArray = suffixArray;
    this.table = bases && new PrefixTable(this.text, columns.documentEnds.values, bases);
  }

  override candidates(pattern: Symbols, from: number, to: number): LeafRange {
    return this.table ? this.table.candidates(pattern, from, to) : this.all;
  }
}
