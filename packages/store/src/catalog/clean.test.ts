import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '@suffixmill/format';
import { startS3, temporaryFolder } from '@suffixmill/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { Catalog, type CleanOptions, cleanStore, keys, listAll, openStore, type Store } from '../index.ts';
import { publishIndex, storeIndex } from '../testing/publish.ts';

const s3 = await startS3();
const byte = Buffer.from('x');
let store: Store;
let versions: Manifest[];

const clean = (options: Partial<CleanOptions> = {}) =>
  cleanStore(store, { keep: 1, grace: 0, running: async () => [], ...options });
const allKeys = async () => (await listAll(store, '')).map(({ key }) => key);
const keysOf = ({ id, shards }: Manifest) => [
  keys.manifest(id),
  ...shards.map(({ file }) => keys.shard(file)),
];
const expectKept = async (kept: string[]) => expect(await allKeys()).toEqual(expect.arrayContaining(kept));

async function publishThreeVersions(location: string) {
  store = openStore(location);
  versions = [];
  for (const version of ['1', '2', '3'])
    versions.push(await publishIndex(store, 'wiki', version, ['shared', version]));
}

describe.each([
  ['a folder', () => temporaryFolder()],
  ['S3', () => s3.newLocation()],
])('cleaning %s', (_, newLocation) => {
  beforeEach(() => publishThreeVersions(newLocation()));

  it('leaves exactly what the kept versions need, as its dry run said', async () => {
    await publishIndex(store, 'other', '0', ['1']);
    await storeIndex(store, ['never published']);
    await store.write(keys.staging('gone', 'inputs', '0'), byte);
    const before = await listAll(store, '');
    const planned = await clean({ keep: 2, dryRun: true });
    expect(await listAll(store, '')).toEqual(before);
    expect(planned).toMatchObject({
      versions: [{ name: 'wiki', version: '1' }],
      manifests: 2,
      shards: 1,
      staging: 1,
    });

    expect(await clean({ keep: 2 })).toEqual({ ...planned, dryRun: false });
    const left = await allKeys();
    const removed = before.filter(({ key }) => !left.includes(key));
    expect(removed).toHaveLength(5);
    expect(planned.bytes).toBe(removed.reduce((sum, { size }) => sum + size, 0));
    await expectKept([...versions.slice(1).flatMap(keysOf), keys.shard(versions[0].shards[1].file)]);
  });

  it('spares what running jobs have staged, read and reuse', async () => {
    await store.write(keys.staging('Build', 'text'), byte);
    const reused = versions[0].shards[1].file;
    const running = async () => [
      { job: 'Build', shards: [reused] },
      { job: 'dedup', index: versions[1].id },
    ];
    expect(await clean({ running })).toMatchObject({ versions: [{ version: '1' }], shards: 0, staging: 0 });
    await expectKept([keys.shard(reused), ...keysOf(versions[1])]);
  });

  it('spares results until told their age, and files that are not ours always', async () => {
    const foreign = ['staging/site/index.html', 'shards/0.tar', 'manifests/app.json', 'results/run.jsonl'];
    for (const key of [...foreign, keys.result('done')]) await store.write(key, byte);
    expect(await clean()).toMatchObject({ results: 0 });
    expect(await clean({ keepResults: 0 })).toMatchObject({ results: 1 });
    await expectKept(foreign);
  });
});

describe('cleaning with care', () => {
  const age = (path: string, hours = 48) =>
    utimesSync(path, new Date(), new Date(Date.now() - hours * 3600_000));
  const grace = 3600;
  beforeEach(async () => {
    await publishThreeVersions(temporaryFolder());
    for (const key of await allKeys()) age(join(store.location, key));
  });

  it('keeps a version that was current within the grace period, and fresh files', async () => {
    await publishIndex(store, 'wiki', '4', ['new']);
    await store.write(keys.staging('submitting', 'input'), byte);
    const report = await clean({ grace });
    expect(report).toMatchObject({ versions: [{ version: '1' }, { version: '2' }], shards: 2, staging: 0 });
    await expectKept(keysOf(versions[2]));
  });

  it('keeps old shards that a fresh manifest names', async () => {
    const unpublished = await storeIndex(store, ['1', '2']);
    expect(await clean({ grace })).toMatchObject({ manifests: 2, shards: 0 });
    await expectKept(keysOf(unpublished));
  });

  it('sees a job that starts meanwhile', async () => {
    const { file } = versions[0].shards[1];
    const running = async () =>
      (await store.stat(keys.manifest(versions[0].id))) ? [] : [{ job: 'late', shards: [file] }];
    expect(await clean({ running })).toMatchObject({ shards: 1 });
    await expectKept([keys.shard(file)]);
  });

  it('leaves a version whole if its reader ends meanwhile', async () => {
    const running = async () =>
      (await store.stat(keys.version('wiki', '2'))) ? [{ job: 'dedup', index: versions[0].id }] : [];
    await clean({ running });
    await expectKept([keys.version('wiki', '1'), ...keysOf(versions[0])]);
  });

  it('removes nothing if it cannot tell what a kept version needs', async () => {
    await store.write(keys.manifest(versions[2].id), byte);
    const before = await allKeys();
    await expect(clean()).rejects.toMatchObject({ code: 'corrupt_index' });
    await expect(clean({ keep: 0 })).rejects.toMatchObject({ code: 'invalid_argument' });
    expect(await allKeys()).toEqual(before);
  });

  it('discards what killed writers left, but not what a running job may be writing', async () => {
    for (const [name, hours] of Object.entries({ old: 2, recent: 0.1 })) {
      writeFileSync(join(store.location, '.unfinished', name), byte);
      age(join(store.location, '.unfinished', name), hours);
    }
    expect(await clean({ running: async () => [{ job: 'busy' }] })).toMatchObject({ unfinished: 1 });
    expect(await clean()).toMatchObject({ unfinished: 1 });
  });

  it('stops a job that reuses a shard at the last moment from publishing without it', async () => {
    const catalog = new Catalog(openStore(store.location));
    const remove = store.remove.bind(store);
    let outcome: Promise<unknown> | undefined;
    store.remove = async (key) => {
      if (key === keys.shard(versions[0].shards[1].file)) {
        // Go on once the job has either seen the notice, or finished without looking.
        await new Promise((resolve) => {
          const stat = catalog.store.stat.bind(catalog.store);
          catalog.store.stat = (key) => stat(key).finally(() => key.endsWith('.notice') && resolve(key));
          outcome = catalog
            .writeManifest(versions[0])
            .catch((error) => error.message)
            .finally(() => resolve(key));
        });
      }
      await remove(key);
    };
    await clean({ grace });
    expect(await outcome).toMatch('is missing');
  });

  it('ignores, and then removes, the notice of a clean-up that was killed', async () => {
    await store.write(keys.notice('killed'), []);
    age(join(store.location, keys.notice('killed')));
    await new Catalog(store).writeManifest(versions[2], { signal: AbortSignal.abort() });
    await clean();
    expect(await listAll(store, 'cleaning/')).toEqual([]);
  });
});
