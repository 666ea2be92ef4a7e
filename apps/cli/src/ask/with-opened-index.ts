import type { RemoteIndex } from '@suffixmill/client';
import type { Index } from '@suffixmill/query';
import { type IndexFlags, type IndexLocation, locateIndex } from '../flags/index-location.ts';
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
  if (location.kind !== 'server') return withLocalIndex(location, flags, work);
  const { createClient } = await import('@suffixmill/client');
  await work(createClient({ url: location.server, token: location.token }).index(location.name));
}

/** As `withOpenedIndex`, for an index whose files can be read. One in S3 is copied to the local cache first. */
export async function withLocalIndex<Result>(
  location: Exclude<IndexLocation, { kind: 'server' }>,
  { memory }: OpenFlags,
  work: (index: Index) => Promise<Result>,
): Promise<Result> {
  const { findIndexFiles, openIndexFiles } = await import('@suffixmill/query');
  const files =
    location.kind === 'folder'
      ? await findIndexFiles(location.path, {})
      : await findIndexFiles(location.name, {
          store: location.store,
          onDownload: ({ bytes, total }) =>
            context.progress.update({ phase: 'download', fraction: bytes / total }),
        });
  const cacheBytes = memory && Math.floor(Math.min(memory * CACHE_SHARE, MOST_CACHE_BYTES));
  const index = openIndexFiles(files, { cacheBytes });
  try {
    return await work(index);
  } finally {
    await index.close();
  }
}
