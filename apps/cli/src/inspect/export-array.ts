import { dirname, join } from 'node:path';
import { SuffixmillError, type Symbols } from '@suffixmill/core';
import { bytesOf, type Column, openFolder, openLocalFile, StoredIndex } from '@suffixmill/format';
import { Catalog, localIndex, openStore, writeOutputFile } from '@suffixmill/store';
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
    for (let start = 0; start < column.length; start += ENTRIES_A_CHUNK) {
      signal.throwIfAborted();
      progress.update({ phase: 'export', fraction: start / column.length });
      yield bytesOf(column.read(start, Math.min(start + ENTRIES_A_CHUNK, column.length)));
    }
  }
  if (flags.out === '-') for (const chunk of chunks()) await out.raw(chunk);
  else await writeOutputFile(flags.out, chunks(), { indexFolder: dirname(shard.file.name) });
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
