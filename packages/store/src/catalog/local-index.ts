import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import {
  distinctShards,
  encodeManifest,
  type Manifest,
  type ShardEntry,
  verifyShardFile,
} from '@suffixmill/format';
import { forEachAtOnce } from '../at-once.ts';
import { DirectoryStore } from '../directory/directory-store.ts';
import { listAll, type Store, type TransferOptions } from '../store.ts';
import { Catalog } from './catalog.ts';
import { keys, MANIFESTS, SHARDS } from './layout.ts';

const DOWNLOADS_AT_ONCE = 4;
/** A download that has not grown for this long has lost its process. */
const ABANDONED_AFTER_MS = 3600_000;

/** An index as files on this machine. Shard `i` is `join(shardFolder, manifest.shards[i].file)`. */
export interface LocalIndex {
  manifest: Manifest;
  manifestPath: string;
  shardFolder: string;
}

export interface LocalIndexOptions extends TransferOptions {
  /** Where a remote store's files are kept. Default: `SUFFIXMILL_CACHE`, else `suffixmill` in the user's cache. */
  cache?: string;
  /** Called only while something is being downloaded. */
  onProgress?(progress: { bytes: number; total: number }): void;
}

/**
 * Finds the files of the index with this id: in place in a folder, and otherwise in a cache that is filled
 * first. A file enters the cache only whole and verified, so any number of processes may share it.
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

function cacheOf(store: Store, folder?: string): DirectoryStore {
  const { SUFFIXMILL_CACHE, XDG_CACHE_HOME } = process.env;
  const root = folder || SUFFIXMILL_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'suffixmill');
  const name = createHash('sha256').update(store.location).digest('hex').slice(0, 16);
  return new DirectoryStore(join(root, 'stores', name));
}

async function fillCache(
  store: Store,
  cache: DirectoryStore,
  manifest: Manifest,
  { signal, onProgress }: LocalIndexOptions,
): Promise<void> {
  const isCached = async ({ file, bytes }: ShardEntry): Promise<boolean> =>
    (await cache.stat(keys.shard(file)))?.size === bytes;
  const missing: ShardEntry[] = [];
  for (const entry of distinctShards(manifest)) if (!(await isCached(entry))) missing.push(entry);
  if (missing.length > 0) await pruneCache(store, cache);

  const total = missing.reduce((sum, { bytes }) => sum + bytes, 0);
  let bytes = 0;
  const advance = (more: number): void => {
    bytes += more;
    onProgress?.({ bytes, total });
  };
  await forEachAtOnce(missing, DOWNLOADS_AT_ONCE, async (entry) => {
    // Another process may have fetched it meanwhile.
    if (await isCached(entry)) advance(entry.bytes);
    else await fetchShard(store, cache, entry, advance, signal);
  });
  const key = keys.manifest(manifest.id);
  if (!(await cache.stat(key))) await cache.write(key, encodeManifest(manifest));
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

/** Drops what the store no longer has, so the cache never outgrows the store. */
async function pruneCache(store: Store, cache: DirectoryStore): Promise<void> {
  for (const prefix of [MANIFESTS, SHARDS]) {
    // The cache is listed first: a file that arrives later may be newer than the store's listing.
    const cached = await listAll(cache, prefix);
    if (cached.length === 0) continue;
    const kept = new Set((await listAll(store, prefix)).map(({ key }) => key));
    for (const { key } of cached) if (!kept.has(key)) await cache.remove(key);
  }
  for await (const { modified, discard } of cache.unfinishedWrites()) {
    if (Date.now() - +modified > ABANDONED_AFTER_MS) await discard();
  }
}
