import { createHash } from 'node:crypto';
import { statfs, utimes } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { encodeManifest, type Manifest } from '@suffixmill/format';
import { DirectoryStore } from '../directory/directory-store.ts';
import { diskFault } from '../directory/disk-errors.ts';
import { listAll, type Store } from '../store.ts';
import { Catalog } from './catalog.ts';
import { indexOf, keys, MANIFESTS, SHARDS } from './layout.ts';

/** An index that was claimed within this time is in use, and a download that has grown within it is alive. */
const IN_USE_MS = 3600_000;

/** Where a remote store's indexes are copied to. It has the layout of a store, and any process may share it. */
export function cacheOf(store: Store, folder?: string): DirectoryStore {
  const { SUFFIXMILL_CACHE, XDG_CACHE_HOME } = process.env;
  const root = folder || SUFFIXMILL_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'suffixmill');
  const name = createHash('sha256').update(store.location).digest('hex').slice(0, 16);
  return new DirectoryStore(join(root, 'stores', name));
}

/** Marks an index as in use, by the time of its manifest. A reader does so before it looks for the shards. */
export async function claim(cache: DirectoryStore, manifest: Manifest): Promise<void> {
  const key = keys.manifest(manifest.id);
  const now = new Date();
  await utimes(cache.localPath(key), now, now).catch(() => cache.write(key, encodeManifest(manifest)));
}

/**
 * Drops the indexes that were used longest ago, until the cache and `incoming` more bytes fit `limit`. That is by
 * default half of the room that the cache could take on its disk. An index in use stays, whatever the limit.
 */
export async function makeRoom(cache: DirectoryStore, incoming: number, limit?: number): Promise<void> {
  const inUseSince = Date.now() - IN_USE_MS;
  for await (const { modified, discard } of cache.unfinishedWrites())
    if (+modified < inUseSince) await discard();

  // Shards are listed before manifests: whoever fetched one of them had claimed it by then.
  const shards = await listAll(cache, SHARDS);
  const manifests = (await listAll(cache, MANIFESTS)).sort((a, b) => +a.modified - +b.modified);
  let size = shards.reduce((sum, shard) => sum + shard.size, 0);
  const { bavail, bsize } = await statfs(cache.location).catch(diskFault('read', cache.location));
  const room = (limit ?? (size + bavail * bsize) / 2) - incoming;
  if (size <= room) return;

  // A shard goes with the last index that names it.
  const lastUser = new Map<string, string>();
  for (const { key } of manifests) {
    const manifest = await new Catalog(cache).manifest(indexOf(key) ?? '').catch(() => undefined);
    for (const { file } of manifest?.shards ?? []) lastUser.set(keys.shard(file), key);
  }
  const dropShardsOf = async (manifest: string | undefined): Promise<void> => {
    for (const shard of shards.filter(({ key }) => lastUser.get(key) === manifest)) {
      await cache.remove(shard.key);
      size -= shard.size;
    }
  };
  await dropShardsOf(undefined);
  for (const { key } of manifests) {
    const modified = (await cache.stat(key))?.modified ?? 0;
    if (size <= room || +modified >= inUseSince) return;
    await cache.remove(key);
    await dropShardsOf(key);
  }
}
