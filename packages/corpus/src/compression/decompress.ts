import { countLineFeeds } from '../bytes/ascii.ts';
import { type Chunks, hasMark } from '../bytes/chunks.ts';
import type { Format } from '../options.ts';
import type { Reading } from '../reading.ts';
import { DamagedArchive } from './damaged-archive.ts';

export type Compression = 'gzip' | 'zstd';

export const COMPRESSED_NAME = /\.(gz|gzip|bgz|dz|zst|zstd)$/i;

/** Known by the first four bytes. Raw data may start with any, so there the name must agree. */
export function compressionOf(head: Buffer, name: string, format: Format = 'auto'): Compression | undefined {
  if (/^(binary|tokens)/.test(format) && !COMPRESSED_NAME.test(name)) return undefined;
  if (hasMark(head, '\x1f\x8b')) return 'gzip';
  const isSkippableFrame = head[0] >> 4 === 5 && hasMark(head, '\x2a\x4d\x18', 1);
  return isSkippableFrame || hasMark(head, '\x28\xb5\x2f\xfd') ? 'zstd' : undefined;
}

export async function* decompress(compression: Compression, packed: Chunks, reading: Reading): Chunks {
  const { unpack } = compression === 'gzip' ? await import('./gzip.ts') : await import('./zstd.ts');
  let line = 1;
  try {
    for await (const chunk of unpack(packed)) {
      line += countLineFeeds(chunk);
      yield chunk;
    }
  } catch (error) {
    if (!(error instanceof DamagedArchive)) throw error;
    throw reading.error(line, `the ${compression} data ${error.message}.\n${error.remedy}.`);
  }
}
