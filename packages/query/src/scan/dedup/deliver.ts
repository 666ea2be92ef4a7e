import { SuffixmillError } from '@suffixmill/core';
import type { DedupOptions } from '../../types.ts';

/** Whoever opens such a file goes by its name, and could not read plain JSON Lines under it. */
const OTHER_FORMAT = /\.(zst|zstd|xz|bz2|lz4|zip|parquet)$/i;

/** Sends dedup's `lines` where `out` says. A bad `out` is refused before the first is asked for. */
export async function deliver(
  lines: AsyncIterable<Uint8Array>,
  out: DedupOptions['out'],
  indexFolder?: string,
): Promise<void> {
  if (typeof out === 'function') {
    for await (const piece of lines) await out(piece);
    return;
  }
  if (typeof out !== 'string' || out === '') {
    throw new SuffixmillError('invalid_argument', 'out must be the path of a file, or a function.');
  }
  if (OTHER_FORMAT.test(out)) {
    throw new SuffixmillError(
      'invalid_argument',
      `cannot write ${out}: dedup writes JSON Lines, plain or with gzip.\n` +
        'End the name in .jsonl or .jsonl.gz, or pipe --out - into another program.',
    );
  }
  const { writeOutputFile } = await import('@suffixmill/store');
  await writeOutputFile(out, lines, { gzip: /\.gz$/i.test(out), indexFolder });
}
