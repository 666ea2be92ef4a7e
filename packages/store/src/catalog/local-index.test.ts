import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { parseManifest, verifyShardFile } from '@suffixmill/format';
import { startS3, temporaryFolder } from '@suffixmill/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { keys, type LocalIndex, localIndex, openStore, readWhole, type Store } from '../index.ts';
import { storeIndex } from '../testing/publish.ts';

const s3 = await startS3();
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());

async function expectWhole({ manifest, manifestPath, shardFolder }: LocalIndex) {
  expect(parseManifest(readFileSync(manifestPath), manifestPath)).toEqual(manifest);
  for (const entry of manifest.shards)
    expect(await verifyShardFile(join(shardFolder, entry.file))).toEqual(entry);
}

let cache: string;
beforeEach(() => {
  cache = temporaryFolder();
});

it('reads an index in a folder in place', async () => {
  const store = openStore(temporaryFolder());
  await expectWhole(await localIndex(store, (await storeIndex(store, ['one', 'two'])).id, { cache }));
  expect(readdirSync(cache)).toEqual([]);
});

describe('an index on S3', () => {
  let store: Store;
  beforeEach(async () => {
    await s3.recover();
    store = openStore(s3.newLocation());
  });

  it('is cached for several readers at once, and not downloaded again', async () => {
    const { id } = await storeIndex(store, ['one', 'two', 'one']);
    for (const local of await Promise.all([1, 2, 3].map(() => localIndex(store, id, { cache }))))
      await expectWhole(local);
    expect(filesIn(cache)).toHaveLength(3);
    await s3.fail({ kind: 'denied', path: '.shard' });
    await expectWhole(await localIndex(store, id, { cache }));
  });

  it('costs only its new shards, and what the store has dropped leaves the cache', async () => {
    const first = await storeIndex(store, ['shared', 'old']);
    await localIndex(store, first.id, { cache });
    const second = await storeIndex(store, ['shared', 'new']);
    await store.remove(keys.shard(first.shards[1].file));
    const reports: unknown[] = [];
    const local = await localIndex(store, second.id, { cache, onProgress: (report) => reports.push(report) });
    expect(reports.at(-1)).toEqual({ bytes: second.shards[1].bytes, total: second.shards[1].bytes });
    expect(readdirSync(local.shardFolder).sort()).toEqual(second.shards.map(({ file }) => file).sort());
  });

  it('replaces a cached file that was cut short', async () => {
    const { id, shards } = await storeIndex(store, ['one']);
    truncateSync(join((await localIndex(store, id, { cache })).shardFolder, shards[0].file), 10);
    await expectWhole(await localIndex(store, id, { cache }));
  });

  it('is kept out of the cache if it is damaged', async () => {
    const { id, shards } = await storeIndex(store, ['some text']);
    const key = keys.shard(shards[0].file);
    const bytes = await readWhole(store, key);
    bytes[bytes.indexOf('some text')] ^= 1;
    await store.write(key, bytes);
    const refusal = { code: 'corrupt_index', message: expect.stringContaining(`${store.location}/${key}`) };
    await expect(localIndex(store, id, { cache })).rejects.toMatchObject(refusal);
    expect(filesIn(cache)).toEqual([]);
  });
});
