import { type ErrorCode, SuffixmillError, type SymbolWidth } from '@suffixmill/core';
import { BatchWriter } from './batches/batch-writer.ts';
import { ByteBuffer } from './bytes/byte-buffer.ts';
import type { Limits } from './limits.ts';
import type { ReadOptions } from './options.ts';
import { type CorpusKind, emptyReport, joinKinds, type Kinded } from './report/report.ts';
import { type WarningCode, Warnings } from './report/warnings.ts';
import { chunkBuffers } from './sources/source.ts';

/** What the sources of one corpus add to, one after another. */
export class Corpus {
  readonly out = new BatchWriter();
  readonly warnings = new Warnings();
  readonly buffers = chunkBuffers();
  kinded: Kinded = emptyReport();
  bytesRead = 0;
}

/** What governs a reading without changing its documents. */
export interface Conditions {
  signal?: AbortSignal;
  /** Bytes that the process may take. A Parquet row group that needs more is refused. */
  memory?: number;
}

export interface Settings extends ReadOptions, Conditions {
  limits: Limits;
}

/** What is wrong with one record. */
export interface Flaw {
  why: string;
  /** The start of a sentence that gives the way out, such as "Choose one with --field". */
  remedy?: string;
  /** Default: `invalid_input`. */
  code?: ErrorCode;
}

/** The reading of one source: where its parser puts documents, and how it reports what it finds. */
export class Reading {
  readonly name: string;
  readonly settings: Settings;
  readonly corpus: Corpus;
  readonly out: BatchWriter;
  /** The corpus's `bytesRead` when this source began. */
  readonly bytesBefore: number;
  /** What the positions in messages count. */
  unit: 'line' | 'row' = 'line';
  readonly #namePrefix = new ByteBuffer();

  constructor(name: string, settings: Settings, corpus = new Corpus()) {
    this.name = name;
    this.settings = settings;
    this.corpus = corpus;
    this.out = corpus.out;
    this.bytesBefore = corpus.bytesRead;
    this.#namePrefix.appendString(`${name}:`);
  }

  /** Says what the source holds, before its first symbol. Throws if earlier sources hold something else. */
  declare(kind: CorpusKind, width: SymbolWidth = 1, nucleotide = kind === 'sequence'): void {
    this.corpus.kinded = joinKinds(this.corpus.kinded, { kind, width, nucleotide, kindSource: this.name });
    this.out.width = width;
  }

  /** Names the open document after the source and a place in it. */
  nameByNumber(number: number): void {
    this.out.names.appendFrom(this.#namePrefix);
    this.out.names.appendDecimal(number);
  }

  endDocument(line?: number): void {
    this.checkLength(this.out.openSymbols, line);
    this.out.endDocument();
  }

  checkLength(symbols: number, line?: number): void {
    const limit = this.settings.limits.documentSymbols;
    if (symbols <= limit) return;
    throw this.error(
      line,
      `a document passes the limit of ${limit.toLocaleString('en')} symbols.\n` +
        'Cut it into several: --format lines makes one of each line, and --end-token divides a token file.',
      'limit_exceeded',
    );
  }

  warn(code: WarningCode, what: string, line?: number): void {
    this.corpus.warnings.add(code, () => `${this.#place(line)}: ${what}`);
  }

  /** Fails on a broken record, unless such records are to be left out. */
  reject(line: number, { why, remedy = 'Mend it', code }: Flaw): void {
    if (this.settings.skipInvalid) this.warn('skipped_record', why, line);
    else
      throw this.error(line, `${why}.\n${remedy}, or pass --skip-invalid to leave such records out.`, code);
  }

  error(line: number | undefined, message: string, code: ErrorCode = 'invalid_input'): SuffixmillError {
    return new SuffixmillError(code, `${this.#place(line)}: ${message}`);
  }

  #place(line?: number): string {
    return line === undefined ? this.name : `${this.name}, ${this.unit} ${line}`;
  }
}

/** Cuts one source's bytes into documents. The result must not depend on where the chunks end. */
export interface Parser {
  /** The line that the next byte belongs to, if the format counts lines. */
  readonly line?: number;
  /** `chunk` is lent: its memory may be reused once this returns. */
  write(chunk: Buffer): void;
  end(): void | Promise<void>;
  /** Bytes that cannot be decoded belong here. A parser that has this can leave their record out. */
  spoil?(flaw: Flaw): void;
}
