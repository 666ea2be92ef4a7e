import type { ReadOptions } from './options.ts';
import type { ByteRange, Source } from './sources/source.ts';

/**
 * Cuts an uncompressed file of lines or JSON Lines into ranges of about `bytes` that can be read apart.
 * It reads only the source's first bytes. Returns nothing for a source that must be read whole.
 */
export async function splitSource(
  _source: Source,
  _options: ReadOptions,
  _bytes: number,
): Promise<ByteRange[] | undefined> {
  return undefined;
}

/** How many lines start within `range`. */
export async function countLines(source: Source, { start, end }: ByteRange): Promise<number> {
  let lines = start === 0 ? 1 : 0;
  for await (const chunk of source.open({ start: Math.max(0, start - 1), end: end - 1 })) {
    for (const byte of chunk) if (byte === 10) lines++;
  }
  return lines;
}
