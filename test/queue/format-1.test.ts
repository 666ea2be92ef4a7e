import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openIndex } from '@suffixmill/query';
import { temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { startCluster } from '../faults/cluster.ts';

// The first release wrote these fixtures. Every later one must read them as they are: never make them again.
const FIXTURES = new URL('../fixtures/format-1/', import.meta.url);

function copyOf(path: string): string {
  const folder = temporaryFolder();
  cpSync(new URL(path, FIXTURES), folder, { recursive: true });
  return folder;
}

async function search(store: string, name: string, pattern: string, version?: string) {
  const index = await openIndex(name, { store, version });
  const { hits } = await index.search(pattern).finally(() => index.close());
  return hits.map(({ name, offset }) => `${name}@${offset}`);
}

function raiseFormat(file: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace('"formatVersion":1', '"formatVersion":2'));
}

const UPGRADE = { code: 'newer_format', message: expect.stringMatching(/upgrade/i) };

describe('a store of format 1, with two versions of one name', () => {
  const FIRST = { version: '0mxx94bgk-f729af', index: 'd1657970362fc586ad41620be71b16ce' };
  const SECOND = { version: '0mxx94bvm-aff15b', index: '016850d85411c85e28e45650e27a000b' };

  test('answers from each version, and tells consumers of both', async () => {
    const { store, queue, verifyCurrent } = await startCluster(copyOf('store'));
    expect(await search(store.location, 'Fruit', 'ba', FIRST.version)).toEqual(['b@0']);
    expect(await search(store.location, 'Fruit', 'ba')).toEqual(['b@0', 'c@2']);
    expect(await search(store.location, 'Fruit', 'ana')).toEqual(['b@1', 'b@3', 'a@0', 'a@2']);
    expect(await verifyCurrent('Fruit')).toBe(SECOND.index);

    const events = [];
    for await (const event of queue.subscribe({ after: '0' })) if (events.push(event) === 2) break;
    expect(events).toMatchObject([FIRST, SECOND]);
  });

  test('takes a third version, and is cleaned without harm', async () => {
    const { store, queue, addWorker } = await startCluster(copyOf('store'));
    await addWorker();
    const job = await queue.submit({ documents: [{ name: 'd', text: 'baobab' }] }, { name: 'Fruit' });
    await queue.wait(job.id);
    expect(await search(store.location, 'Fruit', 'ba')).toEqual(['d@0', 'd@3']);

    const report = await queue.clean({ keep: 2, grace: 0 });
    expect(report).toMatchObject({ versions: [{ version: FIRST.version }], manifests: 1, shards: 0 });
    expect(await search(store.location, 'Fruit', 'ña', SECOND.version)).toEqual(['c@4']);
  });

  test('is refused, with the advice to upgrade, once a newer release has written its current version', async () => {
    const store = copyOf('store');
    raiseFormat(join(store, 'names', '!fruit', `${SECOND.version}.json`));
    await expect(openIndex('Fruit', { store })).rejects.toMatchObject(UPGRADE);
  });
});

describe('a queue of format 1', () => {
  /** Nothing has been done of the one. The other has been read, and its three shards wait to be built. */
  const WAITING = '0mxx94crr-b718de';
  const HALF_DONE = '0mxx94chv-c94db1';

  async function restore(edit = (json: string) => json) {
    const cluster = await startCluster(copyOf('queue/store'));
    const keys = JSON.parse(edit(readFileSync(new URL('queue/redis.json', FIXTURES), 'utf8')));
    const commands = Object.entries(keys).map(([key, { string, hash, set, zset }]) => {
      if (zset) return ['zadd', key, ...Object.entries(zset).flatMap((entry) => entry.reverse())];
      if (hash) return ['hset', key, hash];
      return set ? ['sadd', key, ...set] : ['set', key, string];
    });
    await cluster.raw.pipeline(commands).exec();
    return cluster;
  }

  test('is listed, and its jobs are taken up where they were left', async () => {
    const { store, queue, addWorker, attemptsAt } = await restore();
    expect((await queue.jobs()).jobs).toMatchObject([
      {
        id: WAITING,
        name: 'waiting',
        state: 'queued',
        submittedAt: '2026-12-21T12:28:50.744Z',
        inputBytes: 19,
      },
      { id: HALF_DONE, name: 'half-done', state: 'running', progress: 0.1, shards: { staged: 3, built: 0 } },
    ]);
    expect((await queue.submit(['unread'], { name: 'waiting', idempotencyKey: 'notes' })).id).toBe(WAITING);

    await addWorker();
    for (const id of [WAITING, HALF_DONE]) expect(await queue.wait(id)).toMatchObject({ state: 'published' });
    expect(await search(store.location, 'waiting', 'to be')).toEqual(['notes.txt:1@0', 'notes.txt:2@7']);
    expect(await search(store.location, 'half-done', 'ba')).toEqual(['b@0', 'c@2']);
    expect(await attemptsAt(HALF_DONE, 'part 0')).toMatchObject([{ worker: 'worker-1', state: 'done' }]);
  });

  test('refuses a record, a step or a request from a newer release, with the advice to upgrade', async () => {
    const newerStep = `2,\\"id\\":\\"${HALF_DONE}`;
    const { store, queue, raw, addWorker } = await restore((json) =>
      json.replace(`1${newerStep.slice(1)}`, newerStep),
    );
    raiseFormat(join(store.location, 'staging', `${WAITING}.job`, 'request.json'));
    await addWorker();
    for (const id of [WAITING, HALF_DONE]) expect((await queue.wait(id)).error).toEqual(UPGRADE);

    await raw.hset(`{suffixmill}:job:${WAITING}`, 'format', 2);
    await expect(queue.status(WAITING)).rejects.toMatchObject(UPGRADE);
  });
});
