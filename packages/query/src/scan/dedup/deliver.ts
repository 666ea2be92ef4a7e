import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { SuffixmillError } from '@suffixmill/core';
import { isShardFileName, MANIFEST_FILE } from '@suffixmill/format';
import type { IndexFiles } from '../../opened-index.ts';
import type { DedupOptions } from '../../types.ts';

type Pieces = AsyncIterable<Uint8Array>;

/** How much may wait for the disk while the next pieces are made. */
const WRITE_AHEAD = 2 ** 20;

/** Sends `pieces` where `out` says. A file is opened before the first is asked for, so a bad path costs no scan. */
export async function deliver(pieces: Pieces, out: DedupOptions['out'], index: IndexFiles): Promise<void> {
  if (typeof out === 'function') {
    for await (const piece of pieces) await out(piece);
  } else if (typeof out === 'string' && out !== '') {
    await spareIndex(out, index);
    await writeWhole(pieces, out).catch((error) => explain(error, out));
  } else {
    throw new SuffixmillError('invalid_argument', 'out must be the path of a file, or a function.');
  }
}

async function spareIndex(out: string, { shardFolder }: IndexFiles): Promise<void> {
  const target = await realpath(out).catch(() => '');
  const name = basename(target);
  if (
    (name === MANIFEST_FILE || isShardFileName(name)) &&
    dirname(target) === (await realpath(shardFolder))
  ) {
    throw new SuffixmillError(
      'invalid_argument',
      `${out} is one of the index's own files. Write somewhere else.`,
    );
  }
}

/** The file takes its name only when it is complete. A pipe or a device cannot be replaced, and is written to. */
async function writeWhole(pieces: Pieces, path: string): Promise<void> {
  const compress = path.toLowerCase().endsWith('.gz');
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return writeFile(pieces, path, compress);
  const target = existing ? await realpath(path) : path;
  const partial = join(
    dirname(target),
    `.${basename(target).slice(0, 48)}.${randomBytes(4).toString('hex')}.partial`,
  );
  try {
    await writeFile(pieces, partial, compress, existing?.mode);
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}

async function writeFile(pieces: Pieces, path: string, compress: boolean, mode?: number): Promise<void> {
  const file = (await open(path, 'w', mode)).createWriteStream({ highWaterMark: WRITE_AHEAD });
  await (compress ? pipeline(pieces, createGzip(), file) : pipeline(pieces, file));
}

const WRONG_PATHS: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Make the folder, or choose another path.',
  EISDIR: 'it is a folder. Name a file.',
};

async function explain(cause: NodeJS.ErrnoException, path: string): Promise<never> {
  if (!cause?.syscall) throw cause;
  const reason = WRONG_PATHS[cause.code ?? ''];
  if (reason) throw new SuffixmillError('io_error', `cannot write ${path}: ${reason}`, { cause });
  const { diskFault } = await import('@suffixmill/store');
  return diskFault('write', path)(cause);
}
