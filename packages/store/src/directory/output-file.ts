import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { SuffixmillError } from '@suffixmill/core';
import { isShardFileName, MANIFEST_FILE } from '@suffixmill/format';
import { diskFault } from './disk-errors.ts';

/** A piece may still be on its way to the disk when the next is asked for, so its memory must not be reused. */
type Pieces = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;

interface OutputOptions {
  gzip?: boolean;
  /** The folder of the index that is being read, whose own files must not be replaced. */
  indexFolder?: string;
}

/** How much may wait for the disk while the next pieces are made. */
const WRITE_AHEAD = 2 ** 20;

const WRONG_PATHS: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Make the folder, or choose another path.',
  EISDIR: 'it is a folder. Name a file.',
};

/**
 * Writes a file that a user has named. It is opened before the first piece is asked for, so a bad path costs no work,
 * and takes its name only when it is whole. A pipe or a device cannot be replaced, and is written to.
 */
export async function writeOutputFile(
  path: string,
  pieces: Pieces,
  options: OutputOptions = {},
): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return await write(path, pieces, options);
    const target = existing ? await realpath(path) : path;
    if (existing && (await isIndexFile(target, options))) {
      throw new SuffixmillError('invalid_argument', `${path} is part of the index. Write somewhere else.`);
    }
    const partial = join(
      dirname(target),
      `.${basename(target).slice(0, 48)}.${randomBytes(4).toString('hex')}.partial`,
    );
    try {
      await write(partial, pieces, options, existing?.mode);
      await rename(partial, target);
    } finally {
      await rm(partial, { force: true });
    }
  } catch (error) {
    explain(error as NodeJS.ErrnoException, path);
  }
}

async function isIndexFile(path: string, { indexFolder }: OutputOptions): Promise<boolean> {
  const name = basename(path);
  if (indexFolder === undefined || (name !== MANIFEST_FILE && !isShardFileName(name))) return false;
  return dirname(path) === (await realpath(indexFolder));
}

async function write(path: string, pieces: Pieces, { gzip }: OutputOptions, mode?: number): Promise<void> {
  const file = (await open(path, 'w', mode)).createWriteStream({ highWaterMark: WRITE_AHEAD });
  await (gzip ? pipeline(pieces, createGzip(), file) : pipeline(pieces, file));
}

function explain(cause: NodeJS.ErrnoException, path: string): never {
  if (!cause?.syscall) throw cause;
  const reason = WRONG_PATHS[cause.code ?? ''];
  if (reason) throw new SuffixmillError('io_error', `cannot write ${path}: ${reason}`, { cause });
  return diskFault('write', path)(cause);
}
