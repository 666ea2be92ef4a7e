import { type SymbolWidth, symbolView } from '@suffixmill/core';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { DocumentBatch } from './batch.ts';

const BATCH_BYTES = 512 * 1024;

/** Where every format puts its documents: append to `text`, `names` and `records`, then `endDocument`. */
export class BatchWriter {
  readonly text = new ByteBuffer();
  readonly names = new ByteBuffer();
  readonly records = new ByteBuffer();
  width: SymbolWidth = 1;
  documents = 0;

  readonly #textEnds = new ByteBuffer();
  readonly #nameEnds = new ByteBuffer();
  readonly #recordEnds = new ByteBuffer();
  #takenSymbols = 0;
  /** Where the open document starts, in symbols from the start of the corpus. */
  #documentStart = 0;

  get symbols(): number {
    return this.#takenSymbols + this.text.length / this.width;
  }

  /** The length so far of the document that has not ended. */
  get openSymbols(): number {
    return this.symbols - this.#documentStart;
  }

  get isFull(): boolean {
    return this.text.length + this.names.length + this.records.length >= BATCH_BYTES;
  }

  get isEmpty(): boolean {
    return this.text.length === 0 && this.#textEnds.length === 0;
  }

  endDocument(): void {
    const end = this.text.length >>> (this.width >> 1);
    this.#textEnds.appendUint32(end);
    this.#nameEnds.appendUint32(this.names.length);
    this.#recordEnds.appendUint32(this.records.length);
    this.#documentStart = this.#takenSymbols + end;
    this.documents++;
  }

  /** Hands out what has been written, as views that the next write overwrites. */
  take(): DocumentBatch {
    const { width, text, names, records } = this;
    const integers = ({ bytes, length }: ByteBuffer) => new Uint32Array(bytes.buffer, 0, length / 4);
    const batch = {
      width,
      text: symbolView(width, text.bytes.buffer, 0, text.length / width),
      ends: integers(this.#textEnds),
      names: { bytes: names.content(), ends: integers(this.#nameEnds) },
      records: { bytes: records.content(), ends: integers(this.#recordEnds) },
    };
    this.#takenSymbols += batch.text.length;
    for (const buffer of [text, names, records, this.#textEnds, this.#nameEnds, this.#recordEnds]) {
      buffer.length = 0;
    }
    return batch;
  }
}
