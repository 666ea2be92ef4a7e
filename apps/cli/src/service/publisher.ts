import { SuffixmillError } from '@suffixmill/core';
import type { Publication, QueueOptions } from '@suffixmill/jobs';
import type { PullSource } from '@suffixmill/pipeline';
import type { PublishedIndex } from '@suffixmill/store';
import type { ServiceFlags } from '../flags/service.ts';
import { chosenServer } from '../queue/service.ts';

/** Where published indexes come from: a store, or a server in front of one. */
export interface Publisher {
  indexes(): Promise<PublishedIndex[]>;
  /** The current one first. */
  versions(name: string): Promise<PublishedIndex[]>;
  find(name: string, version?: string): Promise<PublishedIndex>;
  filesOf(published: PublishedIndex): Promise<PullSource>;
  /** Every publication of `name`, past and future. A store without Redis has no way to tell. */
  publications?(name: string, signal: AbortSignal): AsyncIterable<Publication>;
}

export function openPublisher(flags: ServiceFlags): Promise<Publisher> {
  const { store, redis, token } = flags;
  const server = chosenServer(flags, 'store');
  if (server) return serverPublisher(server, token);
  if (store) return storePublisher(store, redis);
  throw new SuffixmillError(
    'invalid_argument',
    'no store is named.\nPass --store LOCATION, or --server URL.',
  );
}

async function serverPublisher(url: string, token: string | undefined): Promise<Publisher> {
  const { createClient } = await import('@suffixmill/client');
  const client = createClient({ url, token });
  return {
    indexes: () => client.indexes(),
    versions: (name) => client.versions(name),
    find: (name, version) => client.index(name, { version }).info(),
    async filesOf({ name, version, id }) {
      return {
        location: url,
        id,
        read: (file, options) => client.index(name, { version }).download(file, options),
      };
    },
    publications: (name, signal) => client.subscribe({ name, after: '0', signal }),
  };
}

async function storePublisher(location: string, redis: string | undefined): Promise<Publisher> {
  const { Catalog, IndexListing, openStore } = await import('@suffixmill/store');
  const store = openStore(location);
  const listing = new IndexListing(new Catalog(store));
  return {
    indexes: () => listing.indexes(),
    versions: (name) => listing.versions(name),
    find: (name, version) => listing.find(name, version),
    filesOf: async ({ id }) => (await import('@suffixmill/pipeline')).storeSource(store, id),
    publications: redis
      ? (name, signal) => streamFromRedis({ redis, store: location }, name, signal)
      : undefined,
  };
}

async function* streamFromRedis(
  where: QueueOptions,
  name: string,
  signal: AbortSignal,
): AsyncGenerator<Publication> {
  const { connectQueue } = await import('@suffixmill/jobs');
  const queue = await connectQueue({ ...where, requireRedis: false });
  try {
    yield* queue.subscribe({ name, after: '0', signal });
  } finally {
    await queue.close();
  }
}
