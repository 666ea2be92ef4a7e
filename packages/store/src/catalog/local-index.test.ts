import { readdirSync, readFileSync, truncateSync, utimesSync } from 'node:fs';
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

  it('costs only its new shards', async () => {
    await localIndex(store, (await storeIndex(store, ['shared', 'old'])).id, { cache });
    const { id, shards } = await storeIndex(store, ['shared', 'new']);
    const reports: unknown[] = [];
    await localIndex(store, id, { cache, onProgress: (report) => reports.push(report) });
    expect(reports.at(-1)).toEqual({ bytes: shards[1].bytes, total: shards[1].bytes });
  });

  it('pushes out of a full cache what was used longest ago, but nothing that is in use', async () => {
    const use = async (texts: string[], cacheLimit?: number) =>
      localIndex(store, (await storeIndex(store, texts)).id, { cache, cacheLimit });
    const [oldest, old, recent] = [await use(['aaa', 'sss']), await use(['bbb']), await use(['ccc', 'sss'])];
    utimesSync(oldest.manifestPath, 1, 1);
    utimesSync(old.manifestPath, 2, 2);
    const filesOf = (...indexes: LocalIndex[]) =>
      indexes.flatMap(({ manifest }) => manifest.shards.map(({ file }) => file)).sort();

    const fifth = await use(['ddd'], 4.5 * old.manifest.shards[0].bytes);
    expect(readdirSync(old.shardFolder).sort()).toEqual(filesOf(old, recent, fifth));
    const sixth = await use(['eee'], 0);
    expect(readdirSync(old.shardFolder).sort()).toEqual(filesOf(recent, fifth, sixth));
    await expectWhole(await use(['aaa', 'sss'], 0));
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
    expect(filesIn(cache).map(({ name }) => name)).toEqual([`${id}.json`]);
  });
});
