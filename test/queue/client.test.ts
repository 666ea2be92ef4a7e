import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectQueue } from '@suffixmill/jobs';
import { openIndex } from '@suffixmill/query';
import { runProcess, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { corpusOf, startCluster, until, words } from '../faults/cluster.ts';

const documents = (...texts: string[]) => ({ documents: texts.map((text, i) => ({ name: `d${i}`, text })) });

test('a program submits, waits and subscribes through the built library, and then exits by itself', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  const program = `
    import { connectQueue, openIndex } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
    const [redis, store] = process.argv.slice(1);
    const queue = await connectQueue({ redis, store });
    const events = queue.subscribe();
    const job = await queue.wait((await queue.submit({ documents: [{ text: 'banana' }] }, { name: 'fruit' })).id);
    for await (const { name, version, index } of events) {
      const fruit = await openIndex(name, { store, version });
      console.log(index === job.index, await fruit.count('ana'));
      await queue.close();
    }`;
  const args = ['--input-type=module', '-e', program, cluster.redis.url, cluster.store.location];
  expect(await runProcess(process.execPath, args)).toMatchObject({
    status: 0,
    stdout: 'true 2\n',
    stderr: '',
  });
});

test("a large file is read in parts, and the id is a local build's", async () => {
  const cluster = await startCluster();
  const corpus = await corpusOf(words(600_000), { format: 'lines', shardSize: 32_768 });
  await Promise.all([cluster.addWorker(), cluster.addWorker()]);
  const { id } = await cluster.submit(corpus);
  const progress: number[] = [];
  await cluster.queue.wait(id, { onProgress: (job) => progress.push(job.progress) });

  const job = await cluster.expectPublishedOnce(id, corpus);
  expect(job.throughput).toBeGreaterThan(0);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  const { timeline } = await cluster.queue.detail(id);
  const reads = timeline.filter(({ label }) => label.startsWith('part'));
  const builds = timeline.filter(({ step }) => step === 'build');
  expect(reads).toHaveLength(3);
  expect(builds[0].phases.map(({ phase }) => phase)).toEqual(
    expect.arrayContaining(['load', 'sort', 'write']),
  );
  await cluster.drained();
  const metrics = await cluster.queue.metrics();
  expect(metrics).toMatchObject({ workers: 2, shardsBuilt: corpus.shards, jobs: { published: 1 } });
  expect(metrics.symbolsBuilt).toBe(builds.reduce((sum, { symbols }) => sum + symbols, 0));
  expect(metrics.phaseSeconds.sort).toBeGreaterThan(0);
});

test('jobs take turns: a small one waits for one shard of a huge one, which is not starved either', async () => {
  const cluster = await startCluster();
  const [huge, small] = await Promise.all([corpusOf(words(200_000)), corpusOf(words(25_000, 2))]);
  const started: string[] = [];
  const record = ({ job, step }, message) =>
    step === 'build' && message === 'step started' && started.push(job);
  await cluster.addWorker({ log: { debug() {}, info: record, warn() {}, error() {} } });
  const builds = cluster.queue.bullQueues[1];
  await builds.pause();
  const ids: string[] = [];
  for (const [corpus, waiting] of [
    [huge, huge.shards],
    [small, huge.shards + small.shards],
  ] as const) {
    ids.push((await cluster.submit(corpus)).id);
    await until(async () => (await cluster.queue.metrics()).depth.build.waiting === waiting);
  }
  await builds.resume();

  await cluster.expectPublishedOnce(ids[0], huge);
  expect(started.slice(0, 8).map((id) => ids.indexOf(id))).toEqual([0, 1, 0, 1, 0, 1, 0, 0]);
});

test('a new version reuses the shards that it shares with an old one', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  const text = words(45_000);
  const [old, longer] = await Promise.all([corpusOf(text), corpusOf(`${text}one more line\n`)]);
  await cluster.expectPublishedOnce((await cluster.submit(old)).id, old);
  const job = await cluster.expectPublishedOnce((await cluster.submit(longer)).id, longer);
  expect(job.shards.reused).toBe(old.shards - 1);
});

test('a build waits while a clean-up may be removing the shard that it would reuse', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  await cluster.raw.zadd('{suffixmill}:leases:cleaners', Date.now() + 600_000, 'cleaner');
  const { id } = await cluster.queue.submit(documents('text'), { name: 'a' });
  await until(async () =>
    (await cluster.attemptsAt(id, 'shard 0')).some(({ start, end }) => end > start + 0.4),
  );
  expect(await cluster.files('shards/')).toEqual([]);
  await cluster.raw.del('{suffixmill}:leases:cleaners');
  expect((await cluster.queue.wait(id)).state).toBe('published');
});

test("a queued dedup writes what the library's does", async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  const { queue } = cluster;
  await expect(queue.submitDedup('absent', { minLength: 5 })).rejects.toMatchObject({ code: 'not_found' });
  const built = await queue.wait(
    (await queue.submit(documents('1hello ж', '2hello з'), { name: 'pair' })).id,
  );
  const job = await queue.wait((await queue.submitDedup('pair', { minLength: 6 })).id);

  const out = join(temporaryFolder(), 'out.jsonl');
  const index = await openIndex('pair', { store: cluster.store.location });
  const report = await index.dedup({ minLength: 6, out });
  await index.close();
  const expected = readFileSync(out);
  expect(job).toMatchObject({ kind: 'dedup', state: 'published', index: built.index });
  expect(job.result).toEqual({ ...report, removedSymbols: 6, bytes: expected.length });
  expect(await buffer(await queue.result(job.id))).toEqual(expected);
  await expect(queue.result(built.id)).rejects.toMatchObject({ code: 'not_found' });
  expect((await queue.wait((await queue.submit(documents('next'), { name: 'next' })).id)).state).toBe(
    'published',
  );
});

describe('submit', () => {
  test('with the same idempotency key makes one job, even at the same moment', async () => {
    const { queue, files } = await startCluster();
    const options = { name: 'once', idempotencyKey: 'nightly: 2026' };
    const jobs = await Promise.all([1, 2, 3].map(() => queue.submit(documents('a'), options)));
    jobs.push(await queue.submit(['/no/such/file'], options));

    expect(new Set(jobs.map(({ id }) => id)).size).toBe(1);
    expect((await queue.metrics()).depth.read.waiting).toBe(1);
    expect((await files('staging/')).every((key) => key.includes(jobs[0].id))).toBe(true);
    await expect(queue.submit(documents('a'), { ...options, name: 'other' })).rejects.toMatchObject({
      code: 'conflict',
    });
  });

  test('that is refused or broken off leaves no job and no file', async () => {
    const { queue, files } = await startCluster();
    async function* broken() {
      yield Buffer.from('half of it');
      throw new Error('the upload broke');
    }
    const stop = new AbortController();
    const refusals = [
      [documents('a'), { name: '../outside' }, /not a valid name/],
      [documents('a'), { name: 'a', shardSize: 0 }, /shardSize/],
      [documents('a'), { name: 'a', format: 'docx' }, /no format "docx"/],
      [documents('a'), { name: 'a', field: 'body' }, /do not go with documents/],
      [[], { name: 'a' }, /needs input/],
      [{ uploads: [] }, { name: 'a' }, /needs input/],
      [['/no/such/file'], { name: 'a' }, /no such file/],
      [{ uploads: [{ name: 'a.txt', stream: broken() }] }, { name: 'a' }, /the upload broke/],
      [documents('a'), { name: 'a', signal: stop.signal, onUpload: () => stop.abort() }, /aborted/],
    ];
    for (const [input, options, message] of refusals)
      await expect(queue.submit(input, options)).rejects.toThrow(message);
    expect((await queue.jobs()).total).toBe(0);
    expect(await files('')).toEqual([]);
  });

  test('is safe from a clean-up while it uploads', async () => {
    const { queue, files } = await startCluster();
    async function* uploads() {
      // The pack that this fills is closed when the next upload begins.
      yield { name: 'blank.txt', stream: [Buffer.alloc(64 * 2 ** 20, '\n')] };
      yield { name: 'late.txt', stream: cleanFirst() };
    }
    async function* cleanFirst() {
      expect(await files('staging/')).toHaveLength(1);
      await sleep(5);
      expect(await queue.clean({ grace: 0 })).toMatchObject({ staging: 0, unfinished: 0 });
      yield Buffer.from('late');
    }
    await queue.submit({ uploads: uploads() }, { name: 'slow' });
    expect(await files('staging/')).toHaveLength(3);
  });
});

test('jobs are listed newest first, by state and by search, a page at a time', async () => {
  const { queue } = await startCluster();
  const ids: string[] = [];
  for (const name of ['Wiki-en', 'code', 'wiki-fr', 'dna'])
    ids.push((await queue.submit(documents('a'), { name })).id);
  await queue.cancel(ids[2]);
  const names = async (filter) => (await queue.jobs(filter)).jobs.map(({ name }) => name);

  expect(ids).toEqual(ids.toSorted());
  expect(await names({ limit: 0 })).toEqual(['dna', 'wiki-fr', 'code', 'Wiki-en']);
  expect(await names({ skip: 1, limit: 2 })).toEqual(['wiki-fr', 'code']);
  expect(await names({ skip: 9 })).toEqual([]);
  expect(await names({ search: 'WIKI' })).toEqual(['wiki-fr', 'Wiki-en']);
  expect(await names({ search: ids[1] })).toEqual(['code']);
  expect(await names({ search: '\ud800.*' })).toEqual([]);
  expect(await queue.jobs({ state: 'queued', search: 'wiki', skip: 1 })).toEqual({
    jobs: [],
    total: 1,
    counts: { queued: 3, running: 0, published: 0, failed: 0, cancelled: 1 },
  });
  expect((await queue.metrics()).depth.read.waiting).toBe(3);
  for (const id of ['0aaaaaaaa-000000', `${ids[0]}:attempts`, '']) {
    for (const call of ['status', 'detail', 'wait', 'cancel', 'retry']) {
      await expect(queue[call](id)).rejects.toMatchObject({ code: 'not_found' });
    }
  }
});

test.each([
  [{ keepJobs: 1 }, 1],
  [{ keepTime: 0 }, 0],
])('finished jobs are trimmed from Redis under %o, and leave no key behind', async (retention, kept) => {
  const cluster = await startCluster();
  const { queue } = cluster;
  const cancelled = await queue.submit(documents('a'), { name: 'cancelled', idempotencyKey: 'key' });
  await queue.cancel(cancelled.id);
  const failed = await queue.submit({ documents: [] }, { name: 'failed' });
  const worker = await cluster.addWorker();
  expect((await queue.wait(failed.id)).error?.message).toContain('no documents');
  const published = await queue.wait((await queue.submit(documents('a'), { name: 'a' })).id);
  await worker.stop();

  await cluster.addWorker(retention);
  await until(async () => (await queue.jobs()).total === kept);
  const left = (await cluster.raw.keys('*')).filter((key) => /:key:|-[\da-f]{6}/.test(key));
  expect(left.filter((key) => !key.includes(`:job:${published.id}`))).toEqual([]);
  expect(left.length > 0).toBe(kept > 0);
  expect(await cluster.catalog.versions()).toMatchObject([{ version: published.id }]);
});

test('a step that an administrator removes fails its job, and no partial index is published', async () => {
  const cluster = await startCluster();
  const corpus = await corpusOf(words(25_000));
  const builds = cluster.queue.bullQueues[1];
  await builds.pause();
  await cluster.addWorker();
  const { id } = await cluster.submit(corpus);
  await until(() => builds.getJob(`${id}.1.shard-1`));
  await builds.remove(`${id}.1.shard-1`);
  await builds.resume();

  expect((await cluster.queue.wait(id)).error?.message).toContain('"shard 1" was taken out of the queue');
  await cluster.queue.retry(id);
  await cluster.expectPublishedOnce(id, corpus);
});

test('health warns of a Redis that may evict keys or forget jobs', async () => {
  const careless = await startCluster(undefined, { 'maxmemory-policy': 'allkeys-lru', appendonly: 'no' });
  expect((await careless.queue.health()).warnings.join()).toMatch(/noeviction.*appendonly/);
  expect(await (await startCluster()).queue.health()).toEqual({ reachable: true, warnings: [] });
});

test('Redis may be a socket, whose path may hold a space', async () => {
  const unixsocket = join(temporaryFolder(), 'a b');
  const { store, addWorker } = await startCluster(undefined, { unixsocket });
  const redis = `unix://${encodeURI(unixsocket)}`;
  await addWorker({ redis });
  const queue = await connectQueue({ redis, store: store.location });
  const job = await queue.wait((await queue.submit(documents('a'), { name: 'a' })).id);
  await queue.close();
  expect(job.state).toBe('published');
});
