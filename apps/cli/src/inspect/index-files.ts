import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import {
  distinctShards,
  type Manifest,
  openLocalFile,
  readFolderManifest,
  type ShardEntry,
  type VerifiableFile,
} from '@suffixmill/format';
import type { IndexLocation } from '../flags/index-location.ts';

/** An index's files where they are kept. Nothing is copied, so what is inspected is the original. */
export interface IndexFiles {
  manifest: Manifest;
  open(file: string): Promise<VerifiableFile & { close?(): void }>;
}

export async function indexFiles(location: IndexLocation): Promise<IndexFiles> {
  if (location.kind === 'server') throw notOnServer();
  if (location.kind === 'folder') {
    const { path } = location;
    return { manifest: readFolderManifest(path), open: async (file) => openLocalFile(join(path, file)) };
  }
  const { Catalog, keys, openStore } = await import('@suffixmill/store');
  const store = openStore(location.store);
  const catalog = new Catalog(store);
  const { index } = await catalog.resolve(location.name);
  return {
    manifest: await catalog.manifest(index),
    async open(file) {
      const key = keys.shard(file);
      const name = `${store.location}/${key}`;
      const found = await store.stat(key);
      if (!found) throw new SuffixmillError('corrupt_index', `${name} is missing.\nSubmit the inputs again.`);
      return { name, size: found.size, read: (into, position) => store.readInto(key, into, position) };
    },
  };
}

/** Opens each shard file in turn, for as long as `inspect` takes. */
export async function eachShardFile(
  { manifest, open }: IndexFiles,
  inspect: (file: VerifiableFile, expected: ShardEntry) => Promise<unknown>,
): Promise<void> {
  for (const entry of distinctShards(manifest)) {
    const file = await open(entry.file);
    await inspect(file, entry).finally(() => file.close?.());
  }
}

export function notOnServer(): SuffixmillError {
  return new SuffixmillError(
    'invalid_argument',
    'this command reads the files of an index, so it takes a folder or --store.\n' +
      'To copy an index from a server, run "suffixmill pull NAME --out DIR".',
  );
}
