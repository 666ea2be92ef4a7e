import { cliJson } from '@suffixmill/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { newJobId } from '../../packages/jobs/src/ledger/job-id.ts';
import { publishIndex, storeIndex } from '../../packages/store/src/testing/publish.ts';
import { AT, type Corpus, corpusOf, setTraps, startCluster, until } from './cluster.ts';

const YEAR = 365 * 24 * 3600 * 1000;

let older: Corpus;
let newer: Corpus;
beforeAll(async () => {
  [older, newer] = await Promise.all([corpusOf('the older text'), corpusOf('the newer text')]);
});

async function take(events: AsyncIterable<unknown>, count: number) {
  const taken = [];
  for await (const event of events) if (taken.push(event) === count) break;
  return taken;
}

test('an older job that finishes late does not replace a newer version', async () => {
  const cluster = await startCluster();
  const events = cluster.queue.subscribe();
  const slow = await cluster.spawnWorker({ hold: AT.build });
  const first = await cluster.submit(older);
  await slow.held();
  await cluster.addWorker();
  const second = await cluster.expectPublishedOnce((await cluster.submit(newer)).id, newer);
  slow.release();
  await cluster.expectPublishedOnce(first.id, older);

  expect(await cluster.verifyCurrent()).toBe(newer.id);
  expect(await take(events, 2)).toMatchObject([
    { version: second.id, index: newer.id, current: true },
    { version: first.id, index: older.id, current: false },
  ]);
});

test("the order of versions does not follow the submitters' or the workers' clocks", async () => {
  const cluster = await startCluster();
  await cluster.spawnWorker({ clockOffset: -YEAR });
  const submit = ({ inputs }: Corpus, clockOffset: number) =>
    cliJson(
      ['submit', ...inputs, '--name', 'corpus', '--format', 'lines', '--wait', ...cluster.flags],
      setTraps({ clockOffset }),
    );
  const first = await submit(older, YEAR);
  const second = await submit(newer, -YEAR);

  expect(second.id > first.id).toBe(true);
  const current = await cluster.catalog.current('corpus');
  expect(current).toMatchObject({ version: second.id, index: newer.id });
  for (const time of [current?.publishedAt, second.submittedAt, second.finishedAt]) {
    expect(Math.abs(Date.parse(time) - Date.now())).toBeLessThan(600_000);
  }
});

test('after a wipe, a Redis whose clock is behind still issues later ids, and a consumer misses nothing', async () => {
  const cluster = await startCluster();
  const ahead = Date.now() + YEAR;
  const { id: index } = await storeIndex(cluster.store, ['from the Redis before']);
  const version = newJobId(ahead);
  await cluster.catalog.publish({
    name: 'other',
    version,
    index,
    publishedAt: new Date(ahead + 5000).toISOString(),
  });
  const cursor = `${ahead + 5000}-0-${ahead + 5001}`;

  await cluster.addWorker();
  const job = await cluster.expectPublishedOnce((await cluster.submit(newer)).id, newer);
  expect(job.id > version).toBe(true);
  expect(await take(cluster.queue.subscribe({ after: cursor }), 1)).toMatchObject([{ version: job.id }]);
});

test('a Redis restored from an old copy still issues ids after those of the name', async () => {
  const cluster = await startCluster();
  await cluster.submit(older);
  const version = newJobId(Date.now() + YEAR);
  await publishIndex(cluster.store, 'corpus', version, ['published since the copy was made']);
  expect((await cluster.submit(newer)).id > version).toBe(true);
});

test.each(['trimmed', 'wiped'])('a consumer that was away catches up when the stream is %s', async (fate) => {
  const cluster = await startCluster();
  await cluster.addWorker();
  const publish = async (name: string) =>
    (await cluster.queue.wait((await cluster.submit(older, name)).id)).id;
  await publish('before');
  const events = cluster.queue.subscribe();
  await publish('seen');
  const [seen] = await take(events, 1);
  expect(seen.name).toBe('seen');
  const missed = [await publish('b'), await publish('a')];

  if (fate === 'trimmed') await cluster.raw.xtrim('{suffixmill}:publications', 'MAXLEN', 1);
  else await cluster.raw.flushall();
  const resumed = take(cluster.queue.subscribe({ after: seen.cursor }), 3);
  const later = await publish('later');
  const caughtUp = await resumed;
  expect(caughtUp.map(({ version }) => version)).toEqual([...missed, later]);

  const names = async (options, count) =>
    (await take(cluster.queue.subscribe(options), count)).map(({ name }) => name);
  expect(await names({ after: caughtUp[0].cursor }, 2)).toEqual(['a', 'later']);
  expect(await names({ after: '0' }, 5)).toEqual(['before', 'seen', 'b', 'a', 'later']);
  expect(await names({ after: '0', name: 'a' }, 1)).toEqual(['a']);
});

test('a cursor does not pass a version that is still being written', async () => {
  const cluster = await startCluster();
  const events = cluster.queue.subscribe();
  const worker = await cluster.spawnWorker({ hold: `${AT.version}slow` });
  const slow = await cluster.submit(older, 'slow');
  await worker.held();
  await expect(cluster.queue.cancel(slow.id)).rejects.toMatchObject({ code: 'conflict' });
  await cluster.submit(newer, 'quick');
  const [{ cursor }] = await take(events, 1);

  worker.release();
  await cluster.queue.wait(slow.id);
  await cluster.raw.flushall();
  expect(await take(cluster.queue.subscribe({ after: cursor }), 1)).toMatchObject([{ name: 'slow' }]);
});

test('a consumer that stays through a wipe hears of a version written during it, once', async () => {
  const cluster = await startCluster();
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const heard: string[] = [];
  const events = cluster.queue.subscribe({ signal: stop.signal });
  const listening = (async () => {
    for await (const { name } of events) heard.push(name);
  })();
  const worker = await cluster.spawnWorker({ hold: `${AT.version}during` });
  await cluster.submit(older, 'before');
  await until(async () => heard.length === 1);
  await cluster.submit(older, 'during');
  await worker.held();

  await cluster.redis.restart({ wipe: true });
  worker.release();
  await until(async () => heard.length === 2 && (await cluster.queue.health()).reachable);
  await cluster.submit(newer, 'after');
  await until(async () => heard.includes('after'));
  stop.abort();
  await listening;
  expect(heard).toEqual(['before', 'during', 'after']);
});

test('the cursor of this moment, even one taken while Redis is down, leads to what comes next', async () => {
  const cluster = await startCluster();
  await cluster.addWorker();
  await cluster.queue.wait((await cluster.submit(older, 'past')).id);
  const cursors = [await cluster.queue.cursor()];
  await cluster.redis.kill();
  cursors.push(await cluster.queue.cursor());
  await cluster.redis.restart();
  await until(async () => (await cluster.queue.health()).reachable);
  await cluster.submit(newer, 'next');

  for (const after of cursors)
    expect(await take(cluster.queue.subscribe({ after }), 1)).toMatchObject([{ name: 'next' }]);
  expect(() => cluster.queue.subscribe({ after: 'yesterday' })).toThrow('must be the cursor of an event');
});
