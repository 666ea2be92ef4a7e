import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import { distinctShards, type Manifest, type ShardEntry, verifyShardFile } from '@suffixmill/format';
import { forEachAtOnce } from '../at-once.ts';
import { DirectoryStore } from '../directory/directory-store.ts';
import type { Store, TransferOptions } from '../store.ts';
import { cacheOf, claim, makeRoom } from './cache.ts';
import { Catalog } from './catalog.ts';
import { keys, SHARDS } from './layout.ts';

const DOWNLOADS_AT_ONCE = 4;

/** An index as files on this machine. Shard `i` is `join(shardFolder, manifest.shards[i].file)`. */
export interface LocalIndex {
  manifest: Manifest;
  manifestPath: string;
  shardFolder: string;
}

export interface LocalIndexOptions extends TransferOptions {
  /** Where a remote store's files are kept. Default: `SUFFIXMILL_CACHE`, else `suffixmill` in the user's cache. */
  cache?: string;
  /** Bytes that the cache keeps within. Default: half of the room on its disk. */
  cacheLimit?: number;
  /** Called only while something is being downloaded. */
  onProgress?(progress: { bytes: number; total: number }): void;
}

/**
 * Finds the files of the index with this id: in place in a folder, and otherwise in a cache that is filled
 * first. A file enters the cache only whole and verified, so any number of processes may share it. It is
 * safe there for an hour: a reader that goes on for longer calls this again.
 */
export async function localIndex(
  store: Store,
  index: string,
  options: LocalIndexOptions = {},
): Promise<LocalIndex> {
  const manifest = await new Catalog(store).manifest(index);
  const local = store instanceof DirectoryStore ? store : cacheOf(store, options.cache);
  if (local !== store) await fillCache(store, local, manifest, options);
  return {
    manifest,
    manifestPath: local.localPath(keys.manifest(index)),
    shardFolder: join(local.location, SHARDS),
  };
}

async function fillCache(
  store: Store,
  cache: DirectoryStore,
  manifest: Manifest,
  { cacheLimit, signal, onProgress }: LocalIndexOptions,
): Promise<void> {
  const isCached = async ({ file, bytes }: ShardEntry): Promise<boolean> =>
    (await cache.stat(keys.shard(file)))?.size === bytes;
  await claim(cache, manifest);
  const missing: ShardEntry[] = [];
  for (const entry of distinctShards(manifest)) if (!(await isCached(entry))) missing.push(entry);
  const total = missing.reduce((sum, { bytes }) => sum + bytes, 0);
  if (total > 0) await makeRoom(cache, total, cacheLimit);

  let bytes = 0;
  const advance = (more: number): void => {
    bytes += more;
    onProgress?.({ bytes, total });
  };
  await forEachAtOnce(missing, DOWNLOADS_AT_ONCE, async (entry) => {
    // Another process may have fetched it meanwhile.
    if (await isCached(entry)) advance(entry.bytes);
    else await fetchShard(store, cache, entry, advance, signal);
    await claim(cache, manifest);
  });
}

async function fetchShard(
  store: Store,
  cache: DirectoryStore,
  expected: ShardEntry,
  onBytes: (bytes: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const key = keys.shard(expected.file);
  async function* chunks(): AsyncIterable<Uint8Array> {
    for await (const chunk of store.read(key, undefined, { signal })) {
      yield chunk;
      onBytes(chunk.length);
    }
  }
  const inspect = (path: string): Promise<unknown> =>
    verifyShardFile(path, { expected, signal }).catch((cause) => {
      if (!(cause instanceof SuffixmillError) || cause.code === 'io_error') throw cause;
      // The temporary copy is about to go. What needs mending is the original.
      throw new SuffixmillError(
        cause.code,
        cause.message.replace(path, () => `${store.location}/${key}`),
        { cause },
      );
    });
  await cache.write(key, chunks(), { signal, inspect });
}
