import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { SuffixmillError, type Symbols } from '@suffixmill/core';
import {
  bytesOf,
  type Column,
  isShardFileName,
  MANIFEST_FILE,
  openFolder,
  openLocalFile,
  StoredIndex,
} from '@suffixmill/format';
import { Catalog, diskFault, localIndex, openStore } from '@suffixmill/store';
import type { IndexFlags, IndexLocation } from '../flags/index-location.ts';
import type { Context } from '../frame/command.ts';
import { notOnServer } from './index-files.ts';

const COLUMNS = { text: 'text', sa: 'suffixArray', lcp: 'lcp', ends: 'documentEnds' } as const;
const ENTRIES_A_CHUNK = 2 ** 20;

export interface ExportFlags extends IndexFlags {
  array: keyof typeof COLUMNS;
  out: string;
  shard?: number;
}

export async function exportArray(location: IndexLocation, flags: ExportFlags, context: Context) {
  const { out, progress, signal } = context;
  if (flags.out === '-' && out.json) {
    throw new SuffixmillError('invalid_argument', '--json and --out - cannot share standard output.');
  }
  const index = await openStored(location, signal);
  const number = chooseShard(flags.shard, index.manifest.shards.length);
  const shard = index.shard(number);
  const column: Column<Symbols> = shard[COLUMNS[flags.array]];
  const width = flags.array === 'text' ? shard.width : 4;

  function* chunks(): Iterable<Uint8Array> {
    for (let start = 0, buffer: Symbols | undefined; start < column.length; start += ENTRIES_A_CHUNK) {
      signal.throwIfAborted();
      progress.update({ phase: 'export', fraction: start / column.length });
      buffer = column.read(start, Math.min(start + ENTRIES_A_CHUNK, column.length), buffer);
      yield bytesOf(buffer);
    }
  }
  if (flags.out === '-') for (const chunk of chunks()) await out.raw(chunk);
  else await writeWhole(flags.out, chunks(), shard.file.name);
  return { array: flags.array, shard: number, length: column.length, width, bytes: column.length * width };
}

async function openStored(location: IndexLocation, signal: AbortSignal): Promise<StoredIndex> {
  if (location.kind === 'server') throw notOnServer();
  if (location.kind === 'folder') return openFolder(location.path);
  const store = openStore(location.store);
  const { index } = await new Catalog(store).resolve(location.name);
  const { manifest, shardFolder } = await localIndex(store, index, { signal });
  return new StoredIndex(manifest, (file) => openLocalFile(join(shardFolder, file)));
}

/** One shard's arrays would pass for the whole corpus's, so a choice among several is never made silently. */
function chooseShard(asked: number | undefined, shards: number): number {
  if (asked === undefined ? shards === 1 : asked < shards) return asked ?? 0;
  const choice = shards === 1 ? 'one shard, number 0' : `${shards} shards, numbered 0 to ${shards - 1}`;
  throw new SuffixmillError('invalid_argument', `the index has ${choice}. Choose one with --shard.`);
}

/** A file appears only once it is whole. A pipe or a device is written to as it is. */
async function writeWhole(out: string, chunks: Iterable<Uint8Array>, shardPath: string): Promise<void> {
  const explain = (error: NodeJS.ErrnoException): never => {
    if (!error.syscall) throw error;
    return diskFault('write', out)(error);
  };
  const existing = await stat(out).catch(() => undefined);
  if (existing && !existing.isFile()) return writeFile(out, chunks).catch(explain);
  const path = existing ? await realpath(out) : out;
  const isIndexFile = basename(path) === MANIFEST_FILE || isShardFileName(basename(path));
  if (isIndexFile && dirname(path) === dirname(await realpath(shardPath))) {
    throw new SuffixmillError('invalid_argument', `${out} is part of the index. Choose another --out.`);
  }
  const temporary = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    await writeFile(temporary, chunks).catch(explain);
    await rename(temporary, path).catch(explain);
  } finally {
    await rm(temporary, { force: true }).catch(() => {});
  }
}
