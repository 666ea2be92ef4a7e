import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cliJson, runCli, startCli, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { AT, corpusOf, startCluster, words } from '../faults/cluster.ts';

test("two worker processes publish several shards with the local build's id", async () => {
  const cluster = await startCluster();
  const corpus = await corpusOf(words(60_000));
  const options = { hold: AT.build, args: ['--memory', '2G'] };
  const workers = await Promise.all([cluster.spawnWorker(options), cluster.spawnWorker(options)]);
  const shape = ['--format', 'lines', '--shard-size', '10000'];
  const submitting = cliJson([
    'submit',
    ...corpus.inputs,
    '--name',
    'corpus',
    '--wait',
    ...shape,
    ...cluster.flags,
  ]);
  await Promise.all(workers.map((worker) => worker.held()));

  const listed = await cliJson(['workers', '--redis', cluster.redis.url]);
  expect(listed.workers.map(({ id }) => id).sort()).toEqual(workers.map(({ id }) => id).sort());
  for (const worker of listed.workers) {
    expect(worker).toMatchObject({ threads: 1, memory: { budget: 2 ** 31 } });
    expect(worker.work).toContainEqual(expect.objectContaining({ name: 'corpus', step: 'build' }));
  }
  const [{ id }] = (await cluster.queue.jobs()).jobs;
  const { stdout } = await runCli(['status', id, ...cluster.flags]);
  expect(stdout).toMatch(/state +running, \d+%.*shard 0 +1 /s);

  for (const worker of workers) worker.release();
  expect(await submitting).toMatchObject({
    id,
    name: 'corpus',
    state: 'published',
    progress: 1,
    index: corpus.id,
  });
  const { timeline } = await cliJson(['status', id, '--detail', ...cluster.flags]);
  expect(timeline.filter(({ step }) => step === 'build')).toHaveLength(corpus.shards);
  expect(corpus.shards).toBeGreaterThan(5);
  expect(await cluster.verifyCurrent()).toBe(corpus.id);
});

test('folders, archives and standard input are read as a local build reads them, through a server too', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  const small = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`docs/${i}.txt`, `note ${i}`]));
  const cwd = temporaryFolder({
    ...small,
    'docs/empty.txt': '',
    'docs/left-out.log': 'no',
    'docs/picture.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]),
    'more.jsonl.gz': gzipSync('{"id":"x","text":"packed"}\n'),
  });
  const inputs = ['docs', '-', 'more.jsonl.gz', '--exclude', '*.log'];
  const how = { cwd, input: 'piped' };
  const [url] = await startCli(['serve', '--port', '0', ...cluster.flags]).waitFor(
    /http:\/\/127\.0\.0\.1:\d+/,
  );
  const [local, job, uploaded] = await Promise.all([
    cliJson(['index', ...inputs, '--out', temporaryFolder()], how),
    cliJson(['submit', ...inputs, '--name', 'mixed', '--wait', ...cluster.flags], how),
    cliJson(['submit', ...inputs, '--name', 'mixed', '--wait', '--server', url], how),
  ]);
  expect(local.documents).toBe(203);
  expect([job.index, uploaded.index]).toEqual([local.id, local.id]);
  expect(job.warnings).toEqual(local.warnings);
  expect(job.warnings.join()).toContain('picture.png');
});

test('bad input fails at once, with its file and line', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  // The broken line lies in a later part, whose reader has seen none of the lines before.
  const lines = `${`{"text":"${'x'.repeat(90)}"}\n`.repeat(7000)}{"text": oops}\n`;
  const file = join(temporaryFolder({ 'big.jsonl': lines }), 'big.jsonl');
  const args = ['submit', file, '--name', 'bad', '--shard-size', '32K', '--wait', '--json', ...cluster.flags];
  const { status, stdout, stderr } = await runCli(args);

  expect(status).toBe(1);
  expect(stderr).toContain('suffixmill: big.jsonl, line 7001');
  const job = JSON.parse(stdout);
  expect(job).toMatchObject({ state: 'failed', index: null, error: { code: 'invalid_input' } });
  expect(await cluster.attemptsAt(job.id, 'part 2')).toMatchObject([{ state: 'failed' }]);
  await cluster.drained();
  expect(await cluster.catalog.versions()).toEqual([]);
});

test('cancel stops the shards on every worker, and retry keeps those that were built', async () => {
  const cluster = await startCluster();
  const corpus = await corpusOf(words(60_000));
  const options = { hold: AT.build, skip: 1 };
  const workers = await Promise.all([cluster.spawnWorker(options), cluster.spawnWorker(options)]);
  const { id } = await cluster.submit(corpus);
  await Promise.all(workers.map((worker) => worker.held()));

  expect(await cliJson(['cancel', id, ...cluster.flags])).toMatchObject({ id, state: 'cancelled' });
  await Promise.all(workers.map((worker) => worker.waitFor(/"step":"build".*"reason":"unwanted"/)));
  await cluster.drained();
  expect(await cluster.files('shards/')).toHaveLength(2);
  expect((await cluster.queue.cancel(id)).state).toBe('cancelled');

  for (const worker of workers) worker.release();
  const job = await cliJson(['retry', id, '--wait', ...cluster.flags]);
  expect(job).toMatchObject({ id, state: 'published', index: corpus.id, shards: { reused: 2 } });
  await expect(cluster.queue.retry(id)).rejects.toMatchObject({ code: 'conflict' });
  await expect(cluster.queue.cancel(id)).rejects.toMatchObject({ code: 'conflict' });
});

test('with no worker, waiting says so, and Ctrl-C leaves the job queued', async () => {
  const cluster = await startCluster();
  const submit = startCli(['submit', '-', '--name', 'lonely', '--wait', ...cluster.flags], { input: 'text' });
  await submit.waitFor(/no worker is running/);
  expect(await submit.stop('SIGINT')).toMatchObject({
    status: 130,
    stderr: expect.stringContaining('The job goes on'),
  });
  expect(await cliJson(['jobs'], { env: { SUFFIXMILL_REDIS: cluster.redis.url } })).toMatchObject({
    jobs: [{ name: 'lonely', state: 'queued', progress: 0, index: null, error: null }],
  });
});

test('clean removes old versions and abandoned files, and nothing that a running job needs', async () => {
  const cluster = await startCluster();
  const text = words(25_000);
  const [old, current, longer] = await Promise.all(
    [text, 'current', `${text}more\n`].map((each) => corpusOf(each)),
  );
  const abandoned = await cluster.submit(current, 'abandoned');
  await cluster.queue.cancel(abandoned.id);
  const worker = await cluster.spawnWorker({
    hold: AT.build,
    skip: old.shards + current.shards,
  });
  const first = await cluster.queue.wait((await cluster.submit(old)).id);
  await cluster.queue.wait((await cluster.submit(current)).id);
  // This job has reused all but the last shard of the version that is about to go.
  const running = await cluster.submit(longer, 'again');
  await worker.held();

  expect(await cluster.queue.clean({ keep: 1 })).toMatchObject({ versions: [], staging: 0 });
  const report = await cliJson(['clean', '--keep', '1', '--grace', '0', ...cluster.flags]);
  expect(report).toMatchObject({ versions: [{ name: 'corpus', version: first.id }], shards: 1, staging: 2 });
  await expect(cluster.queue.retry(abandoned.id)).rejects.toThrow(/submit them again/);

  worker.release();
  await cluster.expectPublishedOnce(running.id, longer);
  expect(await Promise.all([cluster.verifyCurrent('again'), cluster.verifyCurrent()])).toEqual([
    longer.id,
    current.id,
  ]);
});

test('a command that is told of no service says how to name one', async () => {
  const { status, stderr } = await runCli(['jobs']);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('--redis URL and --store LOCATION, or --server URL'),
  ]);
});
