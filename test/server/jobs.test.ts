import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import * as schemas from '@suffixmill/client/schemas';
import { cliJson, runCli, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, it } from 'vitest';
import { expectProblem, expectToFit, PATIENTLY, publish, startBackEnd } from './service.ts';

const backEnd = await startBackEnd();
backEnd.startWorker();
const server = await backEnd.startServer(['--max-body', '64K', '--max-upload', '8M']);
const { client, request, url } = server;
const documents = [{ name: 'a', text: 'one long line of text' }];

function formOf(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

async function postForm(...entries) {
  const response = await fetch(`${url}/v1/jobs`, { method: 'POST', body: formOf(...entries) });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.json(),
  };
}

it('queues a job, which can be cancelled and retried, and is published once its turn comes', async () => {
  await request('/queues/api/queues/read/pause', { method: 'PUT' });
  const { status, headers, body: job } = await request('/v1/jobs', { json: { name: 'first', documents } });
  expect({ status, job }).toMatchObject({
    status: 202,
    job: { name: 'first', state: 'queued', index: null },
  });
  expect((await request(headers.location)).body.id).toBe(job.id);
  expect((await request('/metrics')).body).toContain(
    'suffixmill_queue_depth{queue="read",state="waiting"} 1',
  );
  for (const type of ['application/json', 'application/x-www-form-urlencoded']) {
    const empty = { method: 'POST', body: '', headers: { 'content-type': type } };
    expect((await request(`/v1/jobs/${job.id}/cancel`, empty)).body.state).toBe('cancelled');
    expect((await request(`/v1/jobs/${job.id}/retry`, empty)).body.state).toBe('queued');
  }
  expect(await client.cancel(job.id)).toMatchObject({ state: 'cancelled' });
  expect(await client.retry(job.id)).toMatchObject({ state: 'queued' });

  await request('/queues/api/queues/read/resume', { method: 'PUT' });
  const { index } = await client.wait(job.id);
  expect(await client.indexes()).toMatchObject([{ name: 'first', version: job.id, id: index, documents: 1 }]);
  expect(await client.jobs({ state: 'published', limit: 1 })).toMatchObject({
    total: 1,
    jobs: [{ id: job.id }],
  });
  expectProblem(await request(`/v1/jobs/${job.id}/retry`, { method: 'POST' }), 409, 'conflict');

  expectToFit(schemas.jobDetail, await client.detail(job.id));
  expectToFit(schemas.jobPage, await client.jobs());
  expectToFit(schemas.workerList, { workers: await client.workers() });
  expectToFit(schemas.versionList, { versions: await client.versions('first') });
  expect(await client.workers()).toHaveLength(1);
});

it('returns the first job to a repeated submit', async () => {
  const submit = () =>
    client.submit({ files: [new File(['x'.repeat(2e6)], 'x.txt')] }, { name: 'once', idempotencyKey: 'k' });
  expect((await submit()).id).toBe((await submit()).id);
});

it('runs dedup as a job, with a result to download', async () => {
  await publish(client, 'copies', ['the same words', 'the same words too']);
  const job = await client.wait((await client.submitDedup('copies', { minLength: 8 })).id);
  expect(job).toMatchObject({ kind: 'dedup', state: 'published', result: { removedSymbols: 14 } });
  const lines = (await text(await client.result(job.id))).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).text)).toEqual(['the same words', ' too']);
  expectToFit(schemas.job, job);

  await publish(client, 'dues', ['pay the tax', 'pay the toll']);
  const { id } = await client.wait(
    (await client.submitDedup('dues', { minLength: 6, cut: 'words', ranges: true })).id,
  );
  expect(JSON.parse(await text(await client.result(id)))).toMatchObject({ document: 1, ranges: [[0, 8]] });
});

it('answers the dedup command as its store does', async () => {
  await publish(client, 'tolls', ['pay the tax', 'pay the toll']);
  const cwd = temporaryFolder();
  const words = ['dedup', 'tolls', '--min-length', '6', '--cut', 'words', '--out'];
  const [served, direct, nowhere] = await Promise.all([
    cliJson([...words, 'served', '--server', url], { cwd }),
    cliJson([...words, 'direct', '--store', backEnd.store], { cwd }),
    runCli([...words, 'no/folder', '--server', url], { cwd }),
  ]);
  expect(served).toEqual(direct);
  expect(served.removedSymbols).toBe(8);
  expect(readFileSync(join(cwd, 'served'))).toEqual(readFileSync(join(cwd, 'direct')));
  expect(nowhere).toMatchObject({ status: 1, stderr: expect.stringContaining('folder does not exist') });
  // Its build and one dedup: the bad path queued nothing.
  expect((await client.jobs({ search: 'tolls' })).total).toBe(2);
});

describe('an upload', () => {
  it("gives a local build's id", async () => {
    const cwd = temporaryFolder({
      'in/ä "b\'.jsonl.gz': gzipSync('{"body": "one"}\n{"body": "two"}\n'),
      'in/deep/c.txt': 'three',
      'in/picture.png': Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 1),
    });
    const shape = ['in', '--field', 'body', '--shard-size', '4'];
    const [job, local] = await Promise.all([
      cliJson(['submit', ...shape, '--name', 'mixed', '--wait', '--server', url], { cwd }),
      cliJson(['index', ...shape, '--out', 'local.idx'], { cwd }),
    ]);
    expect(job.index).toBe(local.id);
    expect(local.documents).toBe(3);
  });

  it('takes options from fields before the files, as curl sends them', async () => {
    const file = new File(['a\nb\n'], 'two.txt');
    await client.wait((await postForm(['name', 'lines'], ['format', 'lines'], ['file', file])).body.id);
    expect(await client.index('lines').info()).toMatchObject({ documents: 2 });

    expectProblem(
      await postForm(['file', file], ['name', 'late']),
      400,
      'invalid_argument',
      /before the files/,
    );
    expectProblem(
      await postForm(['name', 'late'], ['file', file], ['format', 'lines']),
      400,
      'invalid_argument',
      /"format"/,
    );
    expectProblem(await postForm(['name', 'late']), 400, 'invalid_argument', /no file/);
    expect((await client.jobs({ search: 'late' })).total).toBe(0);
  });

  it('reaches the store while it is still being sent, and queues nothing if it is broken off', async () => {
    const staged = () =>
      readdirSync(backEnd.store, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => join(parentPath, name));
    await expect
      .poll(async () => (await client.jobs()).counts, PATIENTLY)
      .toMatchObject({ queued: 0, running: 0 });
    const before = new Set(staged());
    const added = () => staged().filter((path) => !before.has(path)).length;
    async function* stream() {
      yield Buffer.alloc(2 ** 20, 'a');
      await expect.poll(added, PATIENTLY).toBeGreaterThan(0);
      throw new Error('the disk went away');
    }
    const submitting = client.submit({ uploads: [{ name: 'a.txt', stream: stream() }] }, { name: 'broken' });
    await expect(submitting).rejects.toThrow('the disk went away');
    await expect.poll(added, PATIENTLY).toBe(0);
    expect((await client.jobs({ search: 'broken' })).total).toBe(0);
  });

  it('is refused past the limit, whether or not it declares its length', async () => {
    const file = new File([Buffer.alloc(9 * 2 ** 20, 'a')], 'big.txt');
    expectProblem(await postForm(['name', 'big'], ['file', file]), 413, 'limit_exceeded', /--max-upload/);
    await expect(client.submit({ files: [file] }, { name: 'big' })).rejects.toMatchObject({
      code: 'limit_exceeded',
    });
    const json = { name: 'big', documents: [{ text: 'a'.repeat(2 ** 16) }] };
    expectProblem(await request('/v1/jobs', { json }), 413, 'limit_exceeded', /--max-body/);
    expect((await client.jobs({ search: 'big' })).total).toBe(0);
  });

  it('fails its job with the file and line of a broken record', async () => {
    const files = [new File(['{"text": "a"}\n{"text": \n'], 'bad.jsonl')];
    const { state, error } = await client.wait((await client.submit({ files }, { name: 'bad' })).id);
    expect({ state, ...error }).toMatchObject({
      state: 'failed',
      message: expect.stringContaining('bad.jsonl, line 2'),
    });
  });
});

describe('paths and addresses in a request', () => {
  const outside = temporaryFolder({ 'secret.txt': 'private words' });
  const secret = join(outside, 'secret.txt');

  it.each([
    { inputs: [secret] },
    { documents: [secret] },
    { documents: [{ path: secret }] },
    { documents, store: outside },
  ])('are no way to give input: %j', async (fields) => {
    expectProblem(await request('/v1/jobs', { json: { name: 'x', ...fields } }), 400, 'invalid_argument');
  });

  it("are only text when they are a file's name", async () => {
    const names = [secret, `${'../'.repeat(12)}${outside}/written.txt`, `${url}/healthz`, 'line\nbreak.txt'];
    const files = names.map((name) => new File(['sent'], name));
    await client.wait((await client.submit({ files }, { name: 'names' })).id);
    const { hits } = await client.index('names').search('sent');
    expect(hits.map(({ name }) => name)).toEqual(names.map((name) => name.replace('\n', '%0A')));
    expect(await client.index('names').count('private')).toBe(0);
    expect(existsSync(join(outside, 'written.txt'))).toBe(false);
  });

  it.each(['..', '../x', outside, 'a\\b', 'a\0'])('are no names: %j', async (name) => {
    const segment = encodeURIComponent(name).replaceAll('.', '%2E');
    expectProblem(await request('/v1/jobs', { json: { name, documents } }), 400, 'invalid_argument');
    for (const path of [
      `${segment}/count?q=a`,
      `${segment}/versions`,
      `first/count?q=a&version=${segment}`,
    ]) {
      expectProblem(await request(`/v1/indexes/${path}`), 400, 'invalid_argument');
    }
    expectProblem(await request(`/v1/indexes/first/files/${segment}`), 404, 'not_found');
    expectProblem(await request(`/v1/jobs/${segment}/result`), 404, 'not_found');
  });
});

it('answers a body that is not JSON with a problem', async () => {
  const headers = { 'content-type': 'application/json' };
  expectProblem(await request('/v1/jobs', { body: '{"name":', headers }), 400, 'invalid_argument', /JSON/);
  expectProblem(
    await request('/v1/jobs', { body: 'a=1', headers: { 'content-type': 'text/plain' } }),
    415,
    'invalid_argument',
  );
  expectProblem(await request('/v1/jobs', { method: 'POST' }), 400, 'invalid_argument', /"name" is missing/);
});

it('reports phase times and requests in its metrics', async () => {
  const { body } = await request('/metrics');
  expect(Number(/^suffixmill_phase_seconds_total\{phase="write"\} (.+)$/m.exec(body)[1])).toBeGreaterThan(0);
  expect(body).toMatch(
    /^suffixmill_http_request_seconds_count\{method="POST",route="\/v1\/jobs",status="202"\} \d+$/m,
  );
  expect(body).toMatch(/^suffixmill_workers 1$/m);
});
