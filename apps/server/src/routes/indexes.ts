import { Readable } from 'node:stream';
import * as schemas from '@suffixmill/client/schemas';
import { SuffixmillError } from '@suffixmill/core';
import { MANIFEST_FILE } from '@suffixmill/format';
import { IndexListing, keys, type PublishedIndex, type Version } from '@suffixmill/store';
import { z } from 'zod';
import type { App } from '../app.ts';
import { contentOf } from '../http/openapi.ts';
import { requestedRange } from '../http/range.ts';
import type { Services } from '../services.ts';

const tags = ['indexes'];
const params = z.object({ name: z.string() });

export function indexRoutes(app: App, { catalog, versions }: Services): void {
  const listing = new IndexListing(catalog);

  /** A client that is told of a version must find it in its next question. */
  function told(published: PublishedIndex): PublishedIndex {
    versions.notice(published.name, published.version);
    return published;
  }

  app.get(
    '/v1/indexes',
    { schema: { tags, summary: "List every name's current version", response: { 200: schemas.indexList } } },
    async () => ({ indexes: (await listing.indexes()).map(told) }),
  );

  app.get(
    '/v1/indexes/:name',
    {
      schema: {
        tags,
        summary: 'Describe an index',
        params,
        querystring: schemas.versionChoice,
        response: { 200: schemas.publishedIndex },
      },
    },
    ({ params, query }) => listing.find(params.name, query.version).then(told),
  );

  app.get(
    '/v1/indexes/:name/versions',
    { schema: { tags, summary: "List a name's versions", params, response: { 200: schemas.versionList } } },
    async ({ params }) => ({ versions: (await listing.versions(params.name)).map(told) }),
  );
}

/** A manifest and its shards, saved in one folder, are an index. */
export function downloadRoutes(app: App, { catalog }: Services): void {
  async function keyOf({ name, index }: Version, file: string): Promise<string> {
    if (file === MANIFEST_FILE) return keys.manifest(index);
    if ((await catalog.manifest(index)).shards.some((shard) => shard.file === file)) return keys.shard(file);
    throw new SuffixmillError(
      'not_found',
      `this version of "${name}" has no such file. ${MANIFEST_FILE} lists them.`,
    );
  }

  const bytes = contentOf('application/octet-stream', 'The file, or the range of it', z.unknown());
  app.route({
    method: ['GET', 'HEAD'],
    url: '/v1/indexes/:name/files/:file',
    schema: {
      tags,
      summary: `Download ${MANIFEST_FILE}, or a shard file that it lists`,
      params: params.extend({ file: z.string() }),
      querystring: schemas.versionChoice,
      response: { 200: bytes, 206: bytes },
    },
    async handler({ method, params, query, headers }, reply) {
      const version = await catalog.resolve(params.name, query.version);
      const key = await keyOf(version, params.file);
      const stored = await catalog.store.stat(key);
      if (!stored)
        throw new SuffixmillError('corrupt_index', `the store has lost ${key}. Submit the corpus again.`);
      const range = requestedRange(headers.range, stored.size);
      if (range)
        reply.code(206).header('content-range', `bytes ${range.start}-${range.end - 1}/${stored.size}`);
      reply.type('application/octet-stream').headers({
        'accept-ranges': 'bytes',
        'content-length': range ? range.end - range.start : stored.size,
        'suffixmill-version': version.version,
      });
      const content = method === 'HEAD' ? [] : catalog.store.read(key, range);
      return reply.send(Readable.from(content, { objectMode: false }));
    },
  });
}
