import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { setImmediate as letEventsRun } from 'node:timers/promises';

/** Bytes `start` up to, but not including, `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/** One input, wherever its bytes are: a file, an upload, memory, or an object in a store. */
export interface Source {
  /** What documents and messages call it. It reaches the index, so it is never an absolute path. */
  name: string;
  /** Its length in bytes as stored. A stream has none: it is opened once, and without a range. */
  size?: number;
  /** It was found in a folder and not asked for by name, so it is left out if it is not text. */
  inFolder?: boolean;
  /** It lies in a source tree, so `auto` reads it as plain text whatever its name. See `markSourceTree`. */
  amongCode?: boolean;
  /**
   * Its bytes, in chunks of any size. A reader may stop early, and never changes a chunk. One that offers
   * `buffers` needs each chunk only until it asks for the next.
   */
  open(range?: ByteRange, buffers?: ChunkBuffers): AsyncIterable<Uint8Array>;
}

/** Memory that a source may read into, by turns. New chunks would pile up by tens of megabytes between collections. */
export type ChunkBuffers = readonly [Uint8Array, Uint8Array];

export function chunkBuffers(): ChunkBuffers {
  return [Buffer.allocUnsafeSlow(CHUNK_BYTES), Buffer.allocUnsafeSlow(CHUNK_BYTES)];
}

/** Small enough to stay in the processor's cache from one stage of reading to the next. */
export const CHUNK_BYTES = 256 * 1024;

export function fileSource(path: string | Buffer, name: string, size?: number): Source {
  const isSmall = size !== undefined && size <= CHUNK_BYTES;
  return {
    name,
    size,
    open: (range, buffers) => (isSmall && !range ? readSmallFile(path) : readFile(path, range, buffers)),
  };
}

export function memorySource(name: string, content: Uint8Array | string): Source {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return {
    name,
    size: bytes.length,
    async *open(range) {
      yield range ? bytes.subarray(range.start, range.end) : bytes;
    },
  };
}

/** Documents given one by one, as a JSON Lines source. Each text is kept exactly as it is. */
export function documentsSource(
  documents: Iterable<{ name?: string; text: string | readonly number[] }>,
): Source {
  const lines = Array.from(documents, ({ name, text }) => Buffer.from(`${JSON.stringify({ name, text })}\n`));
  return memorySource('documents.jsonl', Buffer.concat(lines));
}

/** For a small file, four trips to another thread would take several times as long as the reading. */
async function* readSmallFile(path: string | Buffer): AsyncIterable<Uint8Array> {
  await letEventsRun();
  yield readFileSync(path);
}

/** Reads a chunk ahead, so that the disk works while the last chunk is parsed. */
async function* readFile(
  path: string | Buffer,
  range?: ByteRange,
  buffers?: ChunkBuffers,
): AsyncIterable<Uint8Array> {
  const file = await open(path);
  const end = range?.end ?? Infinity;
  let turn = 0;
  const readAt = async (position: number): Promise<Uint8Array> => {
    const length = Math.max(0, Math.min(CHUNK_BYTES, end - position));
    const chunk = buffers?.[turn++ % 2] ?? Buffer.allocUnsafe(length);
    // A pipe has no positions.
    const { bytesRead } = await file.read(chunk, 0, length, range ? position : null);
    return chunk.subarray(0, bytesRead);
  };
  try {
    let position = range?.start ?? 0;
    for (let chunk = await readAt(position); chunk.length > 0; ) {
      position += chunk.length;
      const next = readAt(position);
      next.catch(() => {}); // Thrown below if the reader goes on, and of no interest if it stops.
      yield chunk;
      chunk = await next;
    }
  } finally {
    await file.close();
  }
}

/** A stretch of a source that has a size, in one piece. */
export async function readRange(source: Source, range: ByteRange): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  if (range.start < range.end) for await (const chunk of source.open(range)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
