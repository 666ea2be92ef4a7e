import { type Symbols, symbolView } from '@suffixmill/core';
import { asBuffer, ByteBuffer } from '../bytes/byte-buffer.ts';
import { columnEntry, type DocumentBatch } from './batch.ts';

/** A whole document. It owns its memory. */
export interface CorpusDocument {
  name: string;
  text: Symbols;
  /** As in `DocumentBatch.records`. */
  record: Uint8Array;
}

/** Documents one at a time, for work that needs each in one piece. Memory follows the longest. */
export async function* wholeDocuments(batches: AsyncIterable<DocumentBatch>): AsyncIterable<CorpusDocument> {
  const open = new ByteBuffer();
  for await (const { width, text, ends, names, records } of batches) {
    const bytes = asBuffer(text);
    let start = 0;
    for (const [index, end] of ends.entries()) {
      open.append(bytes, start * width, end * width);
      yield {
        name: asBuffer(columnEntry(names, index)).toString(),
        text: symbolView(width, new Uint8Array(open.content()).buffer, 0, open.length / width),
        record: new Uint8Array(columnEntry(records, index)),
      };
      open.length = 0;
      start = end;
    }
    open.append(bytes, start * width);
  }
}
