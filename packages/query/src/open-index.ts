import { resolve } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import { readFolderManifest } from '@suffixmill/format';
import { wholeOption } from './check-options.ts';
import { Index } from './local-index.ts';
import { type IndexFiles, OpenedIndex } from './opened-index.ts';
import type { OpenOptions } from './types.ts';

/**
 * Opens the index in a folder or, with `store`, the one of that name. It reads the manifest alone, and each
 * question the pages that it touches. An index in S3 is first copied to a local cache.
 */
export async function openIndex(index: string, options: OpenOptions = {}): Promise<Index> {
  return openIndexFiles(await findIndexFiles(index, options), options);
}

/** The second half of `openIndex`, for a thread that is told where the files are. */
export function openIndexFiles(
  files: IndexFiles,
  { cacheBytes }: Pick<OpenOptions, 'cacheBytes'> = {},
): Index {
  if (cacheBytes !== undefined) wholeOption('cacheBytes', cacheBytes);
  return new Index(new OpenedIndex(files, { cacheBytes }));
}

export async function findIndexFiles(index: string, options: OpenOptions): Promise<IndexFiles> {
  if (typeof index !== 'string' || index === '') {
    throw new SuffixmillError(
      'invalid_argument',
      'no index was given. Give its folder, or its name and a store.',
    );
  }
  if (options.store !== undefined) return findInStore(options.store, index, options);
  if (options.version !== undefined) {
    throw new SuffixmillError('invalid_argument', 'only a name in a store has versions. Give the store too.');
  }
  return { manifest: readFolderManifest(index), shardFolder: resolve(index) };
}

async function findInStore(location: string, name: string, options: OpenOptions): Promise<IndexFiles> {
  const { Catalog, localIndex, openStore } = await import('@suffixmill/store');
  const store = openStore(location);
  const { index } = await new Catalog(store).resolve(name, options.version);
  const { signal, onDownload: onProgress } = options;
  const { manifest, shardFolder } = await localIndex(store, index, { signal, onProgress });
  return { manifest, shardFolder };
}
