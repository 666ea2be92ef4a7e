import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as schemas from '@suffixmill/client/schemas';
import { openIndex } from '@suffixmill/query';
import { openStore } from '@suffixmill/store';
import { cliJson, runCli, startCli, startS3, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, it } from 'vitest';
import { publishIndex } from '../../packages/store/src/testing/publish.ts';
import { expectProblem, expectToFit, PATIENTLY, publish, startBackEnd, startServer } from './service.ts';

const backEnd = await startBackEnd();
backEnd.startWorker();
let server = await backEnd.startServer();
const { client, url } = server;

/** Keeps `connections` questions in flight until `stop`, which gives every answer in the order of its arrival. */
function keepAsking(ask, connections = 4) {
  const answers = [];
  let isStopping = false;
  const loops = Array.from({ length: connections }, async () => {
    while (!isStopping) answers.push(await ask().catch((error) => error));
  });
  return async function stop() {
    isStopping = true;
    await Promise.all(loops);
    return answers;
  };
}

async function countIn(folder, pattern) {
  const index = await openIndex(folder);
  return index.count(pattern).finally(() => index.close());
}

it('serves each new version from the moment that it is published, without a failed request', async () => {
  const first = await publish(client, 'news', ['x']);
  const stop = keepAsking(() => client.index('news').count('x'));
  for (const count of [2, 3]) {
    await publish(client, 'news', ['x'.repeat(count)]);
    expect(await client.index('news').count('x')).toBe(count);
  }
  expect(new Set(await stop())).toEqual(new Set([1, 2, 3]));
  expect(await client.index('news', { version: first.id }).count('x')).toBe(1);

  const versions = await client.versions('news');
  expect(versions.map(({ symbols }) => symbols)).toEqual([3, 2, 1]);
  expect((await server.request('/v1/indexes/news/count?q=x')).headers['suffixmill-version']).toBe(
    versions[0].version,
  );
  expect(await cliJson(['indexes', 'news', '--store', backEnd.store])).toEqual({ versions });
  expect(await cliJson(['indexes', '--server', url])).toEqual({ indexes: [versions[0]] });
});

describe('pull', () => {
  it('copies a version from the server or the store, and fetches only the shards that it lacks', async () => {
    const out = join(temporaryFolder(), 'copy.idx');
    const first = await publish(client, 'parts', ['shared', 'old'], { shardSize: 4 });
    const second = await publish(client, 'parts', ['shared', 'new'], { shardSize: 4 });
    const old = await cliJson([
      'pull',
      'parts',
      '--out',
      out,
      '--version',
      first.id,
      '--store',
      backEnd.store,
    ]);
    expect([old.id, await countIn(out, 'old')]).toEqual([first.index, 1]);
    const current = await cliJson(['pull', 'parts', '--out', out, '--server', url]);
    expect(current).toMatchObject({ id: second.index, documents: 2, symbols: 9, shards: 2 });
    expect(current.downloadedBytes).toBeLessThan(old.downloadedBytes);
    expect([await countIn(out, 'old'), await countIn(out, 'new')]).toEqual([0, 1]);
  });

  it('can resume, since the server sends any range of a file', async () => {
    const index = client.index('parts');
    const [{ file, bytes }] = JSON.parse(await buffer(index.download('manifest.json'))).shards;
    const whole = await buffer(index.download(file));
    expect(whole).toHaveLength(bytes);
    expect(await buffer(index.download(file, { start: 100 }))).toEqual(whole.subarray(100));
    const part = await server.request(`/v1/indexes/parts/files/${file}`, {
      headers: { range: 'bytes=100-' },
    });
    expect(part).toMatchObject({
      status: 206,
      headers: { 'content-range': `bytes 100-${bytes - 1}/${bytes}` },
    });
    expectProblem(await server.request(`/v1/indexes/news/files/${file}`), 404, 'not_found');
  });

  it('leaves nothing behind for a name that does not exist', async () => {
    const folder = temporaryFolder();
    const { status, stderr } = await runCli(['pull', 'nope', '--out', join(folder, 'x'), '--server', url]);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('no index named "nope"'),
    });
    expect(readdirSync(folder)).toEqual([]);
  });
});

it('keeps subscribers and followers current through a restart of the server and a wiped Redis', async () => {
  const leaving = new AbortController();
  const events = client
    .subscribe({ name: 'live', after: '0', signal: leaving.signal })
    [Symbol.asyncIterator]();
  const followers = [
    ['--server', url],
    ['--store', backEnd.store],
  ].map((source) => {
    const out = join(temporaryFolder(), 'live.idx');
    return { out, child: startCli(['pull', 'live', '--follow', '--json', '--out', out, ...source]) };
  });
  const followersSay = (pattern) => Promise.all(followers.map(({ child }) => child.waitFor(pattern)));
  await followersSay(/Still following/);

  const first = await publish(client, 'live', ['first']);
  const { value: event } = await events.next();
  expect(event).toMatchObject({ name: 'live', version: first.id, index: first.index, current: true });
  expectToFit(schemas.publication, event);
  await followersSay(new RegExp(`version ${first.id}`));

  // The server ends its event streams, and does not wait for them.
  expect((await server.child.stop()).status).toBe(0);
  const version = `${first.id}0`;
  const missed = await publishIndex(openStore(backEnd.store), 'live', version, ['second']);
  await backEnd.redis.restart({ wipe: true });
  server = await backEnd.startServer(['--port', new URL(url).port]);

  let next = event;
  while (next.version === first.id) next = (await events.next()).value;
  expect(next).toMatchObject({ version, index: missed.id });
  await followersSay(new RegExp(`version ${version}`));
  for (const { out, child } of followers) {
    expect(await countIn(out, 'second')).toBe(1);
    const { status, stdout } = await child.stop('SIGINT');
    expect([status, JSON.parse(stdout).id]).toEqual([0, missed.id]);
  }
  leaving.abort();
  expect(await events.next()).toMatchObject({ done: true });
});

it('starts an event stream with an id, from which Last-Event-ID resumes', async () => {
  async function readUntil(pattern, headers) {
    let received = '';
    for await (const chunk of (await fetch(`${url}/v1/events?name=later`, { headers })).body) {
      received += Buffer.from(chunk);
      if (pattern.test(received)) return pattern.exec(received)[1];
    }
  }
  const id = await readUntil(/^event: ready\nid: (.+)\n/m);
  const job = await publish(client, 'later', ['a']);
  const data = await readUntil(/^event: published\nid: .+\ndata: (.+)\n/m, { 'last-event-id': id });
  expect(JSON.parse(data).version).toBe(job.id);
  expectProblem(await server.request('/v1/events?after=yesterday'), 400, 'invalid_argument');
});

it('answers questions while Redis is down, refuses jobs with 503, and takes them again when it is back', async () => {
  await backEnd.redis.kill();
  const late = await backEnd.startServer();
  const json = { name: 'back', documents: [{ text: 'a' }] };
  for (const { client, request } of [server, late]) {
    expect(await client.index('news').count('x')).toBe(3);
    for (const [path, options] of [['/v1/jobs', { json }], ['/v1/jobs'], ['/queues/api/queues']]) {
      expectProblem(await request(path, options), 503, 'unavailable', /Redis/);
    }
    const files = [new File([Buffer.alloc(2 ** 22, 'a')], 'a.txt')];
    await expect(client.submit({ files }, { name: 'back' })).rejects.toThrow(/Redis/);
    expect(await request('/readyz')).toMatchObject({ status: 200, body: { ready: true, redis: false } });
    expect((await request('/metrics')).body).toMatch(/^suffixmill_redis_up 0$/m);
  }
  await backEnd.redis.restart();
  await expect.poll(async () => (await late.request('/v1/jobs', { json })).status, PATIENTLY).toBe(202);
  expect((await late.request('/queues/api/queues')).status).toBe(200);
});

it('on S3, keeps serving the last version until it has fetched the next', async () => {
  const s3 = await startS3();
  const location = s3.newLocation();
  await publishIndex(openStore(location), 'far', '1', ['x']);
  const env = { SUFFIXMILL_CACHE: temporaryFolder() };
  const far = await startServer(['--redis', backEnd.redis.url, '--store', location], env);
  const count = () => far.client.index('far').count('x');
  expect(await count()).toBe(1);

  const stop = keepAsking(count, 1);
  await s3.fail({ kind: 'denied', method: 'GET', path: '.shard' });
  await publishIndex(openStore(location), 'far', '2', ['xx']);
  await far.child.waitFor(/still serving the last good version/);
  expect(await count()).toBe(1);
  await s3.recover();
  await expect.poll(count, PATIENTLY).toBe(2);
  expect((await stop()).filter((answer) => answer !== 1 && answer !== 2)).toEqual([]);

  // A search runs in another thread, which has not opened the files that the cache now loses.
  rmSync(join(env.SUFFIXMILL_CACHE, 'stores'), { recursive: true });
  await expect.poll(() => far.client.index('far').search('x'), PATIENTLY).toMatchObject({ count: 2 });
});
