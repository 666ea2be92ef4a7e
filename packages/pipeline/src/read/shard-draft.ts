import { MAX_SYMBOLS, type SymbolWidth } from '@suffixmill/core';
import type { Column, DocumentBatch } from '@suffixmill/corpus';
import { bytesOf } from '@suffixmill/format';
import { type RunBuffers, StagedFile } from './staged-file.ts';
import type { Extent, StagedShard } from './staged-shard.ts';

// Empty and tiny documents would never fill a shard's text, but each takes memory and has a name and a record.
const MAX_DOCUMENTS = 2 ** 24;
const MAX_SIDE_BYTES = 2 ** 31;

/** A shard that is being filled. Which documents fit never depends on where batches happen to end. */
export class ShardDraft {
  readonly file: StagedFile;
  readonly #width: SymbolWidth;
  readonly #capacity: number;
  #documents = 0;
  #longest = 0;
  /** Where the last whole document ends, in each joined section. */
  readonly #ends = { text: 0, names: 0, records: 0 };
  #openSymbols = 0;

  constructor(width: SymbolWidth, shardSize: number, runs: RunBuffers) {
    this.file = new StagedFile(runs);
    this.#width = width;
    this.#capacity = Math.min(Math.floor(shardSize / width), MAX_SYMBOLS);
  }

  /** Where the batch's documents that fit end, of those from `first` on. A first document always fits. */
  fitting({ ends, names, records }: DocumentBatch, first: number): number {
    const textRoom = this.#capacity - this.#ends.text - this.#openSymbols + startOf(ends, first);
    const nameRoom = MAX_SIDE_BYTES - this.#ends.names + startOf(names.ends, first);
    const recordRoom = MAX_SIDE_BYTES - this.#ends.records + startOf(records.ends, first);
    const most = Math.min(ends.length, first + MAX_DOCUMENTS - this.#documents);
    let end = this.#documents === 0 ? Math.min(first + 1, most) : first;
    while (
      end < most &&
      ends[end] <= textRoom &&
      names.ends[end] <= nameRoom &&
      records.ends[end] <= recordRoom
    ) {
      end++;
    }
    return end;
  }

  /** Whether a document that has not ended may still fit, with `symbols` more. */
  hasRoomFor(symbols: number): boolean {
    if (this.#documents === 0 || symbols === 0) return true;
    return this.#ends.text + this.#openSymbols + symbols <= this.#capacity;
  }

  *addDocuments(batch: DocumentBatch, first: number, end: number): Iterable<Uint8Array> {
    if (first === end) return;
    const start = startOf(batch.ends, first);
    const ends = shifted(batch.ends.subarray(first, end), this.#ends.text + this.#openSymbols - start);
    for (let i = 0; i < ends.length; i++) {
      this.#longest = Math.max(this.#longest, ends[i] - (i > 0 ? ends[i - 1] : this.#ends.text));
    }
    this.#documents += ends.length;
    this.#ends.text = ends[ends.length - 1];
    this.#openSymbols = 0;
    yield* this.file.addText(bytesOf(batch.text.subarray(start, batch.ends[end - 1])));
    yield* this.file.add('documentEnds', bytesOf(ends));
    yield* this.#addStrings('names', batch.names, first, end);
    yield* this.#addStrings('records', batch.records, first, end);
  }

  *addOpenText(bytes: Uint8Array): Iterable<Uint8Array> {
    this.#openSymbols += bytes.length / this.#width;
    yield* this.file.addOpenText(bytes);
  }

  finish(key: string): { staged: StagedShard; overhang: Extent[] } {
    const { id, extents, overhang } = this.file.describe(this.#width);
    const shape = { width: this.#width, documents: this.#documents, symbols: this.#ends.text };
    return { staged: { key, id, ...shape, longest: this.#longest, extents }, overhang };
  }

  *#addStrings(name: 'names' | 'records', column: Column, first: number, end: number): Iterable<Uint8Array> {
    const start = startOf(column.ends, first);
    const ends = shifted(column.ends.subarray(first, end), this.#ends[name] - start);
    this.#ends[name] = ends[ends.length - 1];
    yield* this.file.add(name, column.bytes.subarray(start, column.ends[end - 1]));
    yield* this.file.add(name === 'names' ? 'nameEnds' : 'recordEnds', bytesOf(ends));
  }
}

export function startOf(ends: Uint32Array, index: number): number {
  return index === 0 ? 0 : ends[index - 1];
}

function shifted(ends: Uint32Array, by: number): Uint32Array {
  const moved = new Uint32Array(ends.length);
  for (let i = 0; i < ends.length; i++) moved[i] = ends[i] + by;
  return moved;
}
