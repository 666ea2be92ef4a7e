import { isContinuationByte, type Symbols } from '@suffixmill/core';
import { recordFrame } from '@suffixmill/corpus';
import type { Shard } from '@suffixmill/format';
import type { OpenedIndex } from '../../opened-index.ts';
import type { DedupResult } from '../../types.ts';
import { type Cut, type CutRule, cutsOf } from './cuts.ts';
import type { MarkedShard } from './marking.ts';

/** Some output, which need not end with a line, and how many symbols of the corpus it has moved on by. */
export interface Piece {
  lines: string;
  symbols: number;
}

/** A document may be longer than a string can be, so it is spelled this many symbols at a time. */
const PIECE = 2 ** 15;
const SYMBOLS_A_REPORT = 2 ** 20;

/** Turns marked shards into JSON Lines: the documents without their cuts, or the cuts alone. */
export class LineWriter {
  readonly removed: Omit<DedupResult, 'documents' | 'symbols'> = {
    removedSymbols: 0,
    removedRanges: 0,
    changedDocuments: 0,
    emptiedDocuments: 0,
  };
  readonly #index: OpenedIndex;
  readonly #rule: CutRule;
  readonly #onlyRanges: boolean;

  constructor(index: OpenedIndex, rule: CutRule, onlyRanges: boolean) {
    this.#index = index;
    this.#rule = rule;
    this.#onlyRanges = onlyRanges;
  }

  *write({ shard: number, text, ends, marks }: MarkedShard): Generator<Piece> {
    const shard = this.#index.shard(number);
    let lines = '';
    let reported = 0;
    for (let document = 0, start = 0; document < ends.length; start = ends[document++]) {
      const symbols = text.subarray(start, ends[document]);
      const cuts = this.#counted(cutsOf(symbols, start, marks, this.#rule), symbols.length);
      const parts = this.#onlyRanges
        ? rangesLine(shard, document, this.#index.firstDocuments[number] + document, cuts)
        : this.#documentLine(shard, document, symbols, cuts);
      for (const part of parts) {
        lines += part;
        if (lines.length < 2 * PIECE) continue;
        yield { lines, symbols: 0 };
        lines = '';
      }
      if (ends[document] - reported < SYMBOLS_A_REPORT) continue;
      yield { lines: '', symbols: ends[document] - reported };
      reported = ends[document];
    }
    yield { lines, symbols: text.length - reported };
  }

  *#counted(cuts: Iterable<Cut>, length: number): Generator<Cut> {
    const { removed } = this;
    let lost = 0;
    for (const cut of cuts) {
      lost += cut[1] - cut[0];
      removed.removedRanges++;
      yield cut;
    }
    removed.removedSymbols += lost;
    if (lost > 0) removed.changedDocuments++;
    if (lost > 0 && lost === length) removed.emptiedDocuments++;
  }

  *#documentLine(shard: Shard, document: number, symbols: Symbols, cuts: Iterable<Cut>): Generator<string> {
    const record = shard.record(document);
    const name = record.length === 0 ? shard.name(document) : '';
    const { before, after, hasText } = recordFrame({ name, record });
    if (!hasText) return yield `${before}\n`;
    const { alphabet } = this.#index;
    const [open, separator, close] = alphabet.kind === 'tokens' ? ['[', ',', ']'] : ['"', '', '"'];
    yield before + open;
    let joint = '';
    for (const piece of keptPieces(symbols, cuts)) {
      yield joint + JSON.stringify(alphabet.spell(piece)).slice(1, -1);
      joint = separator;
    }
    yield `${close}${after}\n`;
  }
}

function* rangesLine(shard: Shard, document: number, number: number, cuts: Iterable<Cut>): Generator<string> {
  let isOpen = false;
  for (const [start, end] of cuts) {
    const lead = isOpen
      ? ','
      : `{"document":${number},"name":${JSON.stringify(shard.name(document))},"ranges":[`;
    yield `${lead}[${start},${end}]`;
    isOpen = true;
  }
  if (isOpen) yield ']}\n';
}

function* keptPieces(symbols: Symbols, cuts: Iterable<Cut>): Generator<Symbols> {
  let kept = 0;
  for (const [start, end] of cuts) {
    yield* pieces(symbols, kept, start);
    kept = end;
  }
  yield* pieces(symbols, kept, symbols.length);
}

/** No piece is empty, or ends within a character, which has at most three bytes after its first. */
function* pieces(symbols: Symbols, start: number, end: number): Generator<Symbols> {
  for (let at = start; at < end; ) {
    let stop = Math.min(at + PIECE, end);
    while (stop < end && stop > at + PIECE - 3 && isContinuationByte(symbols[stop])) stop--;
    yield symbols.subarray(at, stop);
    at = stop;
  }
}
