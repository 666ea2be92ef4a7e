import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startS3, temporaryFolder } from '@suffixmill/testing';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { type Corpus, corpusOf, startCluster, words } from './cluster.ts';

const text = words(35_000);
let corpus: Corpus;
let first: Corpus;
beforeAll(async () => {
  [corpus, first] = await Promise.all([corpusOf(text), corpusOf('the first version')]);
});

test('a full disk fails the job clearly, spares the previous version, and lets a retry succeed', async () => {
  const cluster = await startCluster();
  // In blocks of 512 bytes: room for a shard's text, but not for its tree.
  const cramped = await cluster.spawnWorker({ ulimit: '-f 64' });
  await cluster.expectPublishedOnce((await cluster.submit(first)).id, first);

  const job = await cluster.queue.wait((await cluster.submit(corpus)).id);
  expect(job).toMatchObject({ state: 'failed', index: null, error: { code: 'io_error' } });
  expect(job.error?.message).toContain('the disk is full');
  expect(await cluster.verifyCurrent()).toBe(first.id);
  await cramped.stop();
  expect(readdirSync(join(cluster.store.location, '.unfinished'))).toEqual([]);

  await cluster.addWorker();
  await cluster.queue.retry(job.id);
  await cluster.expectPublishedOnce(job.id, corpus);
});

test('a worker that was given another store says so', async () => {
  const cluster = await startCluster();
  await cluster.addWorker({ store: temporaryFolder() });
  const job = await cluster.queue.wait((await cluster.submit(corpus)).id);
  expect(job.error?.message).toContain('Give clients and workers the same store');
});

describe('on S3', () => {
  let s3: Awaited<ReturnType<typeof startS3>>;
  beforeAll(async () => {
    s3 = await startS3();
  });
  afterEach(() => s3.recover());

  test('workers that share no disk index s3:// objects and uploads alike', async () => {
    const cluster = await startCluster(s3.newLocation());
    await s3.put('s3://test/inputs/corpus.txt', text);
    await Promise.all([cluster.spawnWorker(), cluster.spawnWorker()]);

    const direct = await cluster.submit({ ...corpus, inputs: ['s3://test/inputs/corpus.txt'] });
    await cluster.expectPublishedOnce(direct.id, corpus);
    await cluster.expectPublishedOnce((await cluster.submit(corpus)).id, corpus);
    expect(await cluster.verifyCurrent()).toBe(corpus.id);
    await cluster.drained();
    expect(await cluster.files('staging/')).toEqual([]);
  });

  test('a store that fails for a while is waited out', async () => {
    const cluster = await startCluster(s3.newLocation());
    const worker = await cluster.spawnWorker();
    await s3.fail({ kind: 'busy', method: 'PUT', path: '.shard' });
    const { id } = await cluster.submit(corpus);
    await worker.waitFor(/"willRetry":true/);
    await s3.recover();

    await cluster.expectPublishedOnce(id, corpus);
    const attempts = await cluster.attemptsAt(id, 'shard 0');
    expect(attempts[0]).toMatchObject({ state: 'failed', error: { code: 'unavailable' } });
    expect(await cluster.verifyCurrent()).toBe(corpus.id);
  });

  test('a store that keeps refusing fails the job, and the previous version stands', async () => {
    const cluster = await startCluster(s3.newLocation());
    await cluster.addWorker({ attempts: 2 });
    await cluster.expectPublishedOnce((await cluster.submit(first)).id, first);
    await s3.fail({ kind: 'full', method: 'PUT', path: 'names/' });

    const job = await cluster.queue.wait((await cluster.submit(corpus)).id);
    expect(job.state).toBe('failed');
    expect(await cluster.attemptsAt(job.id, 'publish')).toMatchObject([
      { state: 'failed' },
      { state: 'failed' },
    ]);
    expect(await cluster.catalog.versions()).toMatchObject([{ index: first.id }]);
  });
});
