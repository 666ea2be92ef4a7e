import { setImmediate as letEventsRun } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { damaged } from '../checks.ts';
import { finishHash, startHash } from '../hash.ts';
import type { ShardEntry } from '../manifest.ts';
import {
  BLOCK_BYTES,
  checkEntry,
  checksumBytes,
  HEADER_BYTES,
  type Layout,
  parseLayout,
  type SectionEntry,
  TAIL_BYTES,
} from '../shard/layout.ts';
import { knownSections, ShardIdHash } from '../shard/sections.ts';
import { openLocalFile } from './file.ts';
import { badBlock } from './section.ts';

/** A `RandomAccessFile`, or one whose reads take their time. */
export interface VerifiableFile {
  name: string;
  size: number;
  read(into: Uint8Array, position: number): Promise<void> | void;
}

export interface VerifyOptions {
  /** What the manifest says of the file. */
  expected?: ShardEntry;
  signal?: AbortSignal;
  /** Called with the size of each piece that has passed. */
  onBytes?(bytes: number): void;
}

const CHUNK_BYTES = 4 * 2 ** 20;

/** The last check's buffer, for the next. An index may have thousands of shards. */
let spareBuffer: Buffer | undefined;

/** Reads only a file's two ends, which shows that it is the right one and of the right length. */
export async function verifyFrame(file: VerifiableFile, expected?: ShardEntry): Promise<Layout> {
  const header = await readRange(file, 0, Math.min(HEADER_BYTES, file.size));
  const tail = await readRange(file, Math.max(0, file.size - TAIL_BYTES), file.size);
  const layout = parseLayout(file, header, tail);
  if (expected) checkEntry(file.name, layout.entry, expected);
  knownSections(file.name, layout);
  return layout;
}

/** Reads all of a shard file, sections that it does not know too, and throws if any byte is not as written. */
export async function verifyShard(file: VerifiableFile, options: VerifyOptions = {}): Promise<ShardEntry> {
  const layout = await verifyFrame(file, options.expected);
  const buffer = spareBuffer ?? Buffer.allocUnsafeSlow(CHUNK_BYTES);
  spareBuffer = undefined;
  const ofChecksums = startHash();
  const ofDocuments = new ShardIdHash();
  for (const section of layout.sections) {
    const end = section.offset + section.bytes;
    const sums = await readRange(file, end, end + checksumBytes(section.bytes));
    ofChecksums.update(sums);
    for await (const chunk of checkedChunks(file, section, sums, buffer)) {
      options.signal?.throwIfAborted();
      ofDocuments.update(section.name, chunk);
      options.onBytes?.(chunk.length);
    }
  }
  spareBuffer = buffer;
  if (ofDocuments.finish(layout.width) !== layout.id || finishHash(ofChecksums) !== layout.digest) {
    throw damaged(file.name, 'its content does not match its hash');
  }
  return layout.entry;
}

export async function verifyShardFile(path: string, options?: VerifyOptions): Promise<ShardEntry> {
  const file = openLocalFile(path);
  try {
    return await verifyShard(file, options);
  } finally {
    file.close();
  }
}

async function* checkedChunks(
  file: VerifiableFile,
  section: SectionEntry,
  sums: Buffer,
  buffer: Buffer,
): AsyncIterable<Buffer> {
  for (let start = 0; start < section.bytes; start += buffer.length) {
    if (section.bytes >= CHUNK_BYTES) await letEventsRun();
    const chunk = buffer.subarray(0, Math.min(buffer.length, section.bytes - start));
    await file.read(chunk, section.offset + start);
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const block = (start + at) / BLOCK_BYTES;
      if (crc32(chunk.subarray(at, at + BLOCK_BYTES)) !== sums.readUInt32LE(4 * block)) {
        throw badBlock(file.name, section, block);
      }
    }
    yield chunk;
  }
}

async function readRange(file: VerifiableFile, start: number, end: number): Promise<Buffer> {
  const bytes = Buffer.alloc(end - start);
  if (end > start) await file.read(bytes, start);
  return bytes;
}
