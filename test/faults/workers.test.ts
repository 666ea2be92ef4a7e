import type { Job } from '@suffixmill/jobs';
import { beforeAll, describe, expect, test } from 'vitest';
import { AT, type Corpus, corpusOf, startCluster, type Traps, until, words } from './cluster.ts';

let corpus: Corpus;
beforeAll(async () => {
  corpus = await corpusOf(words(35_000));
});

describe('a worker that is killed', () => {
  test.each([
    ['while it reads, with some shards queued', 'part 0', { hold: AT.read, skip: 2 }],
    ['while it builds', 'shard 1', { hold: AT.build, skip: 1 }],
    ['before it writes the version', 'publish', { hold: AT.version }],
    ['after it has written the version', 'publish', { hold: AT.version, after: true }],
  ])('%s loses nothing', async (_, label, traps) => {
    const cluster = await startCluster();
    const victim = await cluster.spawnWorker(traps);
    const { id } = await cluster.submit(corpus);
    await victim.held();
    await victim.stop('SIGKILL');
    await cluster.expireLocks();
    const heir = await cluster.addWorker({ lockTime: 60 });

    await cluster.expectPublishedOnce(id, corpus);
    const attempts = await cluster.attemptsAt(id, label);
    expect(attempts[0]).toMatchObject({ worker: victim.id, state: 'lost', attempt: 1 });
    expect(attempts.at(-1)).toMatchObject({ worker: heir.id, state: 'done' });
    expect(await cluster.verifyCurrent()).toBe(corpus.id);
  });

  test('while it counts lines, or in a dedup, loses nothing either', async () => {
    const cluster = await startCluster();
    const long = await corpusOf(words(300_000), { format: 'lines', shardSize: 32_768 });
    async function killDuring(traps: Traps, start: () => Promise<Job>) {
      const job = await start();
      const victim = await cluster.spawnWorker(traps);
      await victim.held();
      await victim.waitFor(/"label":"(count 0|dedup)".*"step started"/);
      await victim.stop('SIGKILL');
      await cluster.expireLocks();
      const heir = await cluster.addWorker();
      await cluster.queue.wait(job.id).finally(() => heir.stop());
      return job.id;
    }
    const id = await killDuring({ holdOpening: '/inputs/' }, () => cluster.submit(long));
    await cluster.expectPublishedOnce(id, long);
    expect(await cluster.attemptsAt(id, 'count 0')).toMatchObject([{ state: 'lost' }, { state: 'done' }]);

    const dedup = await killDuring({ hold: 'results/' }, () =>
      cluster.queue.submitDedup('corpus', { minLength: 20 }),
    );
    expect(await cluster.attemptsAt(dedup, 'dedup')).toMatchObject([{ state: 'lost' }, { state: 'done' }]);
    expect(await cluster.queue.status(dedup)).toMatchObject({ state: 'published', index: long.id });
  });

  test('each time that it takes a step fails the job in the end, with advice', async () => {
    const cluster = await startCluster();
    const victim = await cluster.spawnWorker({ hold: AT.build });
    const { id } = await cluster.submit(corpus);
    await victim.held();
    await victim.stop('SIGKILL');
    await cluster.expireLocks();
    await cluster.addWorker({ attempts: 1 });

    const job = await cluster.queue.wait(id);
    expect(job.state).toBe('failed');
    expect(job.error?.message).toMatch(/lost its worker.*--memory/s);
    expect(await cluster.catalog.versions()).toEqual([]);
  });
});

describe('a worker that is frozen until its lock expires', () => {
  test.each([
    ['read', 'part 0', { hold: AT.read, skip: 1 }],
    ['build', 'shard 0', { hold: AT.build }],
    ['publish', 'publish', { hold: AT.version }],
  ])('in a %s does no harm when it wakes, and works on', async (_, label, traps) => {
    const cluster = await startCluster();
    const sleeper = await cluster.spawnWorker({
      ...traps,
      args: ['--lock-time', '1s', '--attempts', '1000'],
    });
    const { id } = await cluster.submit(corpus);
    await sleeper.held();
    sleeper.signal('SIGSTOP');
    const heir = await cluster.addWorker({ attempts: 1000 });
    await cluster.expectPublishedOnce(id, corpus);
    await heir.stop();
    const before = await cluster.catalog.versions();

    sleeper.release();
    sleeper.signal('SIGCONT');
    await sleeper.waitFor(new RegExp(`"label":"${label}".*"step (stopped|done|failed)"`));
    await cluster.expectPublishedOnce(id, corpus);
    expect(await cluster.catalog.versions()).toEqual(before);
    await cluster.expectPublishedOnce((await cluster.submit(corpus)).id, corpus);
  });

  test('keeps its new lock when it takes the same step again', async () => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({ hold: AT.read });
    const { id } = await cluster.submit(corpus);
    await worker.held();
    const lock = `{suffixmill}:read:${id}.1.part-0:lock`;
    await cluster.raw.del(lock);
    await worker.waitFor(/"reason":"lost"/);

    await until(() => cluster.raw.pexpire(lock, 100_000));
    await until(async () => (await cluster.raw.pttl(lock)) > 100_000);
    worker.release();
    await cluster.expectPublishedOnce(id, corpus);
    expect((await cluster.attemptsAt(id, 'part 0')).map(({ state }) => state)).toEqual(['lost', 'done']);
  });
});

describe('SIGTERM', () => {
  test('lets a worker finish its shard, and take no other', async () => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({ hold: AT.build });
    const { id } = await cluster.submit(corpus);
    await worker.held();
    worker.signal('SIGTERM');
    await until(async () => (await cluster.queue.workers())[0].stopping);
    worker.release();

    expect((await worker.exited).status).toBe(0);
    expect((await cluster.queue.status(id)).shards.built).toBe(1);
    expect(await cluster.queue.workers()).toEqual([]);
    await cluster.addWorker();
    await cluster.expectPublishedOnce(id, corpus);
    expect(await cluster.attemptsAt(id, 'shard 0')).toMatchObject([{ worker: worker.id, state: 'done' }]);
  });

  test('makes it hand back a shard that it cannot finish in time, without waiting for the lock', async () => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({
      hold: AT.build,
      args: ['--drain-time', '50ms'],
    });
    const { id } = await cluster.submit(corpus);
    await worker.held();
    expect((await worker.stop('SIGTERM')).status).toBe(0);

    await cluster.addWorker({ attempts: 1 });
    await cluster.expectPublishedOnce(id, corpus);
    expect(await cluster.attemptsAt(id, 'shard 0')).toMatchObject([{ state: 'stopped' }, { state: 'done' }]);
  });
});

test('a pool thread that dies costs one attempt, and the same worker goes on', async () => {
  const cluster = await startCluster();
  const large = await corpusOf(words(1_500_000), { format: 'lines' });
  const worker = await cluster.spawnWorker({
    killPoolThread: true,
    args: ['--threads', '2'],
  });
  const { id } = await cluster.submit(large);

  await cluster.expectPublishedOnce(id, large);
  expect(worker.stderr).toContain('pool thread killed');
  expect(await cluster.attemptsAt(id, 'shard 0')).toMatchObject([{ state: 'failed' }, { state: 'done' }]);
  expect(await cluster.verifyCurrent()).toBe(large.id);
});

test('a shard is built while the rest of its part is still being read', async () => {
  const cluster = await startCluster();
  const worker = await cluster.spawnWorker({ hold: AT.read, skip: 2 });
  const { id } = await cluster.submit(corpus);
  await until(async () => (await cluster.queue.status(id)).shards.built === 2);
  expect(await cluster.attemptsAt(id, 'part 0')).toMatchObject([{ state: 'running' }]);
  worker.release();
  await cluster.expectPublishedOnce(id, corpus);
});
