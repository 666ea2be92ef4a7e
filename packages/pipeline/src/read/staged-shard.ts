import type { SymbolWidth } from '@suffixmill/core';
import type { DocumentSection } from '@suffixmill/format';
import type { Store } from '@suffixmill/store';

/** A run of bytes in a staged file. */
export type Extent = [offset: number, length: number];

/**
 * The documents of one shard, waiting in a store to be built. It is small plain data.
 *
 * Reading yields all sections at once, and a store takes one stream a file. So the file holds long runs of
 * each section in turn, and this says where they are.
 */
export interface StagedShard {
  key: string;
  /** The hash of the documents, which names the shard file that they will become. */
  id: string;
  width: SymbolWidth;
  documents: number;
  symbols: number;
  /** The symbols in its longest document. */
  longest: number;
  extents: Record<DocumentSection, Extent[]>;
}

const CHUNK_BYTES = 2 ** 20;

/** Streams a section. A chunk holds only until the next. */
export async function* readExtents(
  store: Store,
  key: string,
  extents: Extent[],
  signal?: AbortSignal,
): AsyncIterable<Uint8Array> {
  const longest = extents.reduce((most, [, length]) => Math.max(most, length), 0);
  const buffer = Buffer.allocUnsafe(Math.min(longest, CHUNK_BYTES));
  for (const [offset, length] of extents) {
    // A request to a remote store is dear, and a new buffer for each chunk is not.
    if (store.localPath(key) === undefined) {
      yield* store.read(key, { start: offset, end: offset + length }, { signal });
      continue;
    }
    for (let at = 0; at < length; at += buffer.length) {
      const chunk = buffer.subarray(0, Math.min(buffer.length, length - at));
      await store.readInto(key, chunk, offset + at, { signal });
      yield chunk;
    }
  }
}

/** Reads a section straight into the memory that it is wanted in. */
export async function loadExtents(
  store: Store,
  key: string,
  extents: Extent[],
  { buffer, byteOffset }: ArrayBufferView,
  signal?: AbortSignal,
): Promise<void> {
  for (const [offset, length] of extents) {
    await store.readInto(key, new Uint8Array(buffer, byteOffset, length), offset, { signal });
    byteOffset += length;
  }
}
