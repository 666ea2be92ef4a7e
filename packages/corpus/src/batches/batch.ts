import type { Symbols, SymbolWidth } from '@suffixmill/core';

/** One string of bytes for each document, joined. String `i` ends at `ends[i]`, and the next begins there. */
export interface Column {
  bytes: Uint8Array;
  ends: Uint32Array;
}

/**
 * A stretch of the corpus, usually under a megabyte. **Its memory is reused for the next batch**: write it
 * out, or copy it, before asking for more.
 *
 * A long document spans batches. Symbols after the last of `ends` belong to a document that ends in a later
 * batch, and its name and record come with its end.
 */
export interface DocumentBatch {
  /** The same in every batch of a corpus. */
  width: SymbolWidth;
  /** The documents' symbols, joined with no separator. */
  text: Symbols;
  /** Where each document that ends in this batch ends in `text`. */
  ends: Uint32Array;
  /** Those documents' names, in UTF-8. */
  names: Column;
  /**
   * Their records: each the JSON object that the document came from, as it was written, with one zero byte
   * in place of the text's value. It is empty for a document that came from no record.
   * Store it as it is; `recordFields` and `writeRecord` read it.
   */
  records: Column;
}

export function columnEntry({ bytes, ends }: Column, index: number): Uint8Array {
  return bytes.subarray(index === 0 ? 0 : ends[index - 1], ends[index]);
}
