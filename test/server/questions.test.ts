import { readFileSync, writeFileSync } from 'node:fs';
import { QUESTIONS } from '@suffixmill/client/schemas';
import { openIndex } from '@suffixmill/query';
import { keys, openStore } from '@suffixmill/store';
import { cliJson } from '@suffixmill/testing';
import { describe, expect, it } from 'vitest';
import { publishIndex } from '../../packages/store/src/testing/publish.ts';
import { expectProblem, expectToFit, PATIENTLY, publish, startBackEnd } from './service.ts';

const backEnd = await startBackEnd();
backEnd.startWorker();
const [server, strict] = await Promise.all([
  backEnd.startServer(),
  backEnd.startServer(['--max-results', '3', '--query-timeout', '2s']),
]);
const { client, request } = server;
const store = openStore(backEnd.store);
await publish(client, 'plays', ['to be or not to be', 'To be is to do', 'do be do be do', 'café + 100%'], {
  shardSize: 32,
});

/** For each question: a query string, and the same call on an index. */
const EXAMPLES = {
  count: ['q=to+be&q=zz&ignoreCase', (index) => index.counts(['to be', 'zz'], { ignoreCase: true })],
  search: ['q=be&context=3&skip=1&limit=3', (index) => index.search('be', { context: 3, skip: 1, limit: 3 })],
  docs: ['all=be&none=not', (index) => index.docs({ all: ['be'], none: ['not'] })],
  get: ['document=3&start=1', (index) => index.get(3, { start: 1 })],
  next: ['q=zdo&backoff=true', (index) => index.next('zdo', { backoff: true })],
  tree: ['prefix=o&depth=2', (index) => index.tree({ prefix: 'o', depth: 2 })],
  repeats: ['minLength=3&by=count', (index) => index.repeats({ minLength: 3, by: 'count' })],
  common: ['minDocs=3', (index) => index.common({ minDocs: 3 })],
  stats: ['', (index) => index.stats()],
  match: ['q=not+to+do&minLength=4', (index) => index.match([{ text: 'not to do' }], { minLength: 4 })],
};

it.each(Object.keys(QUESTIONS))(
  'answers %s as the library does, by GET and through the client',
  async (name) => {
    const [query, ask] = EXAMPLES[name];
    const local = await openIndex('plays', { store: backEnd.store });
    const expected = await ask(local);
    await local.close();
    expect((await request(`/v1/indexes/plays/${name}?${query}`)).body).toEqual(expected);
    expect(await ask(client.index('plays'))).toEqual(expected);
    expectToFit(QUESTIONS[name].answer, expected);
  },
);

it('gives the command line the same JSON as a store does', async () => {
  const [remote, local] = await Promise.all([
    cliJson(['search', 'plays', 'be', '--server', server.url]),
    cliJson(['search', 'plays', 'be', '--store', backEnd.store]),
  ]);
  expect(remote).toEqual(local);
  expect(remote.count).toBe(5);
});

it('keeps the answers of one batch apart, failures included', async () => {
  const counts = { be: 5, 'é + 100%': 1, o: 10, zz: 0, '': 'invalid_argument' };
  const asked = Array.from({ length: 12 }, () => Object.keys(counts)).flat();
  const answers = await Promise.all(
    asked.map((q) => request(`/v1/indexes/plays/count?q=${encodeURIComponent(q)}`)),
  );
  expect(answers.map(({ body }) => body.code ?? body.counts[0].count)).toEqual(asked.map((q) => counts[q]));
});

it('takes one string for a list in JSON, as in a query string', async () => {
  const { body } = await request('/v1/indexes/plays/count', { json: { q: 'be' } });
  expect(body).toEqual({ counts: [{ pattern: 'be', count: 5 }] });
});

it('takes token ids as an array, or as text in a query string', async () => {
  const files = [new File(['{"text": [1, 256, 1, 256, 70000]}\n'], 'ids.jsonl')];
  await client.wait((await client.submit({ files }, { name: 'ids' })).id);
  expect(await client.index('ids').count([1, 256])).toBe(2);
  expect((await request('/v1/indexes/ids/count?q=256,70000')).body.counts).toEqual([
    { pattern: [256, 70000], count: 1 },
  ]);
  expectProblem(await request('/v1/indexes/ids/count?q=word'), 400, 'invalid_argument', /token ids/);
});

it.each([
  ['plays/count', 400, 'invalid_argument', /"q" is missing/],
  ['plays/count?q=a&ignorecase=1', 400, 'invalid_argument', /ignorecase.*fields are q, ignoreCase/],
  ['plays/count?q=100%', 400, 'invalid_argument', /%25/],
  ['plays/search?q=a&q=b', 400, 'invalid_argument', /one string/],
  ['plays/search?q=a&limit=-1', 400, 'invalid_argument', /"limit"/],
  ['plays/search?q=a&limit=', 400, 'invalid_argument', /"limit"/],
  ['plays/match?minLength=2', 400, 'invalid_argument', /"q"/],
  ['plays/get?document=4', 404, 'not_found', /no document 4/],
  ['plays/count?q=a&version=0', 404, 'not_found', /version 0/],
  ['play/count?q=a', 404, 'not_found', /plays/],
  ['plays/counts?q=a', 404, 'not_found', /openapi/],
])('explains what is wrong with %s', async (path, ...problem) => {
  expectProblem(await request(`/v1/indexes/${path}`), ...problem);
});

it('explains a URL that is too long', async () => {
  expectProblem(
    await request(`/v1/indexes/plays/count?q=${'a'.repeat(20_000)}`),
    431,
    'limit_exceeded',
    /POST/,
  );
});

it('gives up on an answer that grows too large to hold', async () => {
  await publishIndex(store, 'run', '1', ['a'.repeat(100_000)]);
  const search = client.index('run').search('a', { context: 1e9, limit: 0 });
  await expect(search).rejects.toMatchObject({
    code: 'limit_exceeded',
    message: expect.stringContaining('64 MiB'),
  });
});

it('fails a question that reads a damaged block, and names the file', async () => {
  const [{ file }] = (await publishIndex(store, 'damaged', '1', ['a needle in here'])).shards;
  const path = store.localPath(keys.shard(file));
  const bytes = readFileSync(path);
  bytes[bytes.indexOf('needle')] ^= 1;
  writeFileSync(path, bytes);
  expectProblem(await request('/v1/indexes/damaged/count?q=needle'), 500, 'corrupt_index', file);
});

describe('the cap on results', () => {
  it.each([
    'search?q=be',
    'search?q=be&limit=0',
    'next?q=+',
    'repeats?limit=4',
    'match?q=be&minLength=2&all',
  ])('fails %s, and does not cut it short', async (question) => {
    // The first question in a new thread may be overdue on a busy machine.
    await expect
      .poll(() => strict.request(`/v1/indexes/plays/${question}`), PATIENTLY)
      .toMatchObject({
        status: 422,
        body: { code: 'limit_exceeded', detail: expect.stringContaining('3 results') },
      });
  });

  it('lets through what fits, and a page of what does not', async () => {
    const index = strict.client.index('plays');
    expect((await index.docs('be', { limit: 0 })).documents).toHaveLength(3);
    expect(await index.search('be', { limit: 3, skip: 3 })).toMatchObject({ count: 5, hits: { length: 2 } });
  });
});

describe('a heavy question', async () => {
  await publishIndex(store, 'wide', '1', Array(3000).fill('abcdefgh'));
  const scansUnderWay = async () =>
    Number(/questions\{lane="scans"\} (\d+)/.exec((await request('/metrics')).body)[1]);
  // Three hundred million descents.
  const patterns = Array(100_000).fill('abc');

  it.concurrent('holds up no lighter one, and stops when its client leaves', async ({ expect }) => {
    const leaving = new AbortController();
    const heavy = Array.from({ length: 5 }, () =>
      client.index('wide').counts(patterns, { signal: leaving.signal }),
    );
    const outcomes = Promise.allSettled(heavy);
    await expect.poll(scansUnderWay, PATIENTLY).toBe(5);
    expect(await client.index('plays').count('be')).toBe(5);
    expect((await client.index('plays').search('not')).count).toBe(1);
    expect(await scansUnderWay()).toBe(5);
    leaving.abort();
    await outcomes;
    await expect.poll(scansUnderWay, PATIENTLY).toBe(0);
    expect((await client.index('plays').stats()).documents).toBe(4);
  });

  it.concurrent('is stopped at the deadline, and its thread is replaced', async ({ expect }) => {
    const json = { queries: [{ text: 'abcdefgh'.repeat(500_000) }], minLength: 2, limit: 1 };
    expectProblem(await strict.request('/v1/indexes/wide/match', { json }), 504, 'timeout', /2 s/);
    await expect.poll(() => strict.client.index('plays').stats(), PATIENTLY).toMatchObject({ documents: 4 });
  });
});
