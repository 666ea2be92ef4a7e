import type { RemoteIndex } from '@suffixmill/client';
import { SuffixmillError } from '@suffixmill/core';
import type { Index, IndexFiles } from '@suffixmill/query';
import { type IndexFlags, locateIndex } from '../flags/index-location.ts';
import { context } from '../frame/command.ts';

/** Under `--memory`, the pages that have been read get only this much of it. */
const CACHE_SHARE = 1 / 16;
const MOST_CACHE_BYTES = 2 ** 28;

type OpenFlags = IndexFlags & { memory?: number };

/** An index here or on a server. Only one that is here has `close`, `dedup` and the methods that stream. */
export type AnyIndex = Index | RemoteIndex;

export const isLocal = (index: AnyIndex): index is Index => 'close' in index;

/** Opens what a command's INDEX means, gives it to `work`, and closes it. */
export async function withOpenedIndex(
  argument: string,
  flags: OpenFlags,
  work: (index: AnyIndex) => Promise<void>,
): Promise<void> {
  const location = locateIndex(argument, flags);
  if (location.kind !== 'server') return withLocalIndex(argument, flags, work);
  const { createClient } = await import('@suffixmill/client');
  await work(createClient({ url: location.server, token: location.token }).index(location.name));
}

/** As `withOpenedIndex`, for work that a server does not do. */
export async function withLocalIndex(
  argument: string,
  flags: OpenFlags,
  work: (index: Index) => Promise<void>,
): Promise<void> {
  const { openIndexFiles } = await import('@suffixmill/query');
  const cacheBytes = flags.memory && Math.floor(Math.min(flags.memory * CACHE_SHARE, MOST_CACHE_BYTES));
  const index = openIndexFiles(await indexFilesOf(argument, flags), { cacheBytes });
  try {
    await work(index);
  } finally {
    await index.close();
  }
}

/** The manifest of INDEX and the folder of its shards. An index in S3 is copied to the local cache first. */
export async function indexFilesOf(argument: string, flags: IndexFlags): Promise<IndexFiles> {
  const location = locateIndex(argument, flags);
  if (location.kind === 'server') {
    throw new SuffixmillError(
      'invalid_argument',
      "this needs the index's files, and cannot ask a server.\n" +
        `Give --store, or fetch them with "suffixmill pull ${location.name} --out DIR".`,
    );
  }
  const { findIndexFiles } = await import('@suffixmill/query');
  if (location.kind === 'folder') return findIndexFiles(location.path, {});
  return findIndexFiles(location.name, {
    store: location.store,
    onDownload: ({ bytes, total }) => context.progress.update({ phase: 'download', fraction: bytes / total }),
  });
}
