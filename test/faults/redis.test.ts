import { once } from 'node:events';
import { createServer } from 'node:net';
import { connectQueue } from '@suffixmill/jobs';
import { freePort, runCli, startRedis, temporaryFolder } from '@suffixmill/testing';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { AT, type Corpus, corpusOf, startCluster, until, words } from './cluster.ts';

let corpus: Corpus;
beforeAll(async () => {
  corpus = await corpusOf(words(35_000));
});

describe('when Redis is killed', () => {
  test.each([
    ['a shard is being built', { hold: AT.build, skip: 1 }],
    ['the version is being written', { hold: AT.version }],
  ])('while %s, the job and its waiter go on after a restart', async (_, traps) => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({ ...traps, args: ['--lock-time', '3s'] });
    const { id } = await cluster.submit(corpus);
    const waiting = cluster.queue.wait(id);
    await worker.held();
    await cluster.redis.kill();
    await worker.waitFor(/lost Redis/);
    worker.release();

    await expect(cluster.submit(corpus)).rejects.toMatchObject({ code: 'unavailable' });
    expect((await cluster.queue.health()).reachable).toBe(false);
    await cluster.redis.restart();
    expect((await waiting).state).toBe('published');
    await cluster.expectPublishedOnce(id, corpus);
    expect(await cluster.verifyCurrent()).toBe(corpus.id);
    for (const line of worker.stderr.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('msg');
  });

  test('and wiped, the lost job is reported, and retry brings it back from the store', async () => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({ hold: AT.build, skip: 2 });
    const { id } = await cluster.submit(corpus);
    await worker.held();
    await cluster.redis.restart({ wipe: true });
    await expect(cluster.queue.wait(id)).rejects.toMatchObject({ code: 'not_found' });
    await worker.waitFor(/"step":"build".*"step stopped"/);
    worker.release();

    await cluster.queue.retry(id);
    const job = await cluster.expectPublishedOnce(id, corpus);
    expect(job.shards.reused).toBeGreaterThanOrEqual(2);
  });

  test('a worker still stops when it is told to', async () => {
    const cluster = await startCluster();
    const worker = await cluster.spawnWorker({ hold: AT.build });
    await cluster.submit(corpus);
    await worker.held();
    await cluster.redis.kill();
    await worker.waitFor(/lost Redis/);
    expect((await worker.stop('SIGTERM')).status).toBe(0);
  });
});

test('a job whose submitter died before it added the flow is queued by a worker', async () => {
  const cluster = await startCluster();
  const { id } = await cluster.submit(corpus);
  await Promise.all(cluster.queue.bullQueues.map((queue) => queue.obliterate({ force: true })));
  await cluster.raw.zadd('{suffixmill}:unqueued', 1, id);
  await cluster.addWorker();
  await cluster.expectPublishedOnce(id, corpus);
});

test('a client that starts before Redis works once Redis is up', async () => {
  const cluster = await startCluster();
  await cluster.redis.kill();
  const queue = await connectQueue({
    redis: cluster.redis.url,
    store: cluster.store.location,
    requireRedis: false,
  });
  onTestFinished(() => queue.close());
  await expect(queue.metrics()).rejects.toMatchObject({ code: 'unavailable' });

  await cluster.redis.restart();
  await until(async () => (await queue.health()).reachable);
  await queue.submit({ documents: [{ text: 'a' }] }, { name: 'a' });
  expect((await queue.metrics()).depth.read.waiting).toBe(1);
});

describe.concurrent('an address that does not work is a clear error, with no password in it', () => {
  const run = (command: string, url: string) =>
    runCli([command, '--redis', url, '--store', temporaryFolder()]);

  test.for(['jobs', 'worker'])('%s, when nothing listens', async (command, { expect }) => {
    const port = await freePort();
    const { status, stderr } = await run(command, `redis://:hunter2@127.0.0.1:${port}`);
    expect([status, stderr.split('\n')[0]]).toEqual([
      1,
      `suffixmill: cannot reach Redis at redis://127.0.0.1:${port} (ECONNREFUSED).`,
    ]);
    expect(stderr).not.toContain('hunter2');
  });

  test('when what listens never answers', async ({ expect }) => {
    const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const connecting = connectQueue({ redis: `redis://127.0.0.1:${server.address().port}` });
    await expect(connecting.finally(() => server.close())).rejects.toThrow(/cannot reach Redis .*no answer/);
  });

  test('when the password is wrong or missing', async ({ expect }) => {
    const { port } = await startRedis({ requirepass: 'right' });
    for (const credentials of [':hunter2@', '']) {
      const { status, stderr } = await run('worker', `redis://${credentials}127.0.0.1:${port}`);
      expect(status).toBe(1);
      expect(stderr).toContain('refused the user or password');
      expect(stderr).not.toContain('hunter2');
    }
    await (await connectQueue({ redis: `redis://:right@127.0.0.1:${port}` })).close();
  });

  test('when it names a database that is not there, which no other stands in for', async ({ expect }) => {
    const redis = `${(await startRedis()).url}/99`;
    await expect(connectQueue({ redis })).rejects.toThrow('DB index is out of range');
    const queue = await connectQueue({ redis, requireRedis: false });
    await until(async () => (await queue.bullQueues[0].getWaitingCount().catch(() => undefined)) === 0);
    await expect(queue.jobs()).rejects.toThrow('DB index is out of range');
    await queue.close();
  });

  test('when it is not a URL of Redis', async ({ expect }) => {
    const port = await freePort();
    for (const redis of [
      `127.0.0.1:${port}`,
      `http://:hunter2@127.0.0.1:${port}`,
      `redis://:hunter2%@127.0.0.1:${port}`,
    ]) {
      const error = await connectQueue({ redis }).catch((thrown) => thrown);
      expect(error.code).toBe('invalid_argument');
      expect(error.message).not.toContain('hunter2');
    }
  });
});
