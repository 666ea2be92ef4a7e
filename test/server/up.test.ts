import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@suffixmill/client';
import { cliJson, runCli, startCli, startRedis, temporaryFolder } from '@suffixmill/testing';
import { Redis } from 'ioredis';
import { expect, it } from 'vitest';
import { PATIENTLY, publish } from './service.ts';

async function startUp(data, ...flags) {
  const child = startCli(['up', '--json', '--data', data, '--port', '0', '--threads', '1', ...flags]);
  const where = JSON.parse((await child.waitFor(/^\{"url".*\n/))[0]);
  return { child, ...where, client: createClient(where) };
}

/** What the Redis on a socket says of itself, if one is there. */
async function redisInfo(url) {
  const redis = new Redis({ path: decodeURIComponent(new URL(url).pathname), retryStrategy: null });
  const info = await redis
    .on('error', () => {})
    .info()
    .catch(() => undefined);
  redis.disconnect();
  return info && Object.fromEntries(info.split('\r\n').map((line) => line.split(':')));
}

it('keeps its jobs and indexes through every kind of stop, and never leaves Redis behind', async () => {
  const data = join(temporaryFolder(), 'my data');
  const first = await startUp(data);
  const job = await publish(first.client, 'kept', ['abab']);
  const { process_id, ...info } = await redisInfo(first.redis);
  expect(info).toMatchObject({ tcp_port: '0', aof_enabled: '1', maxmemory_policy: 'noeviction' });

  const [workers, rival] = await Promise.all([
    cliJson(['workers', '--redis', first.redis]),
    runCli(['up', '--data', data, '--port', '0']),
  ]);
  expect(workers.workers).toHaveLength(1);
  expect(rival).toMatchObject({ status: 1, stderr: expect.stringContaining('another "suffixmill up"') });

  process.kill(Number(process_id), 'SIGKILL');
  await first.child.waitFor(/starting it again/);
  await expect.poll(() => first.client.status(job.id), PATIENTLY).toMatchObject({ state: 'published' });

  await first.child.stop('SIGKILL');
  await expect.poll(() => redisInfo(first.redis), PATIENTLY).toBeUndefined();

  const second = await startUp(data);
  expect(await second.client.status(job.id)).toMatchObject({ state: 'published' });
  expect(await second.client.index('kept').count('ab')).toBe(2);
  expect(await second.child.stopGroup('SIGINT')).toMatchObject({ status: 0, stderr: '' });
  expect(await redisInfo(second.redis)).toBeUndefined();
});

it('stops Redis if the server cannot start, even in a folder too deep for a socket', async () => {
  const data = join(temporaryFolder(), 'deep'.repeat(30));
  const { status, stderr } = await runCli(['up', '--data', data, '--port', `${(await startRedis()).port}`]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/port \d+ is in use/) });
  // Redis removes its socket as it ends.
  expect(readdirSync(join(data, 'redis'))).toEqual([expect.stringContaining('appendonly')]);
});

it('starts no Redis if one is named', async () => {
  const data = temporaryFolder();
  const { client, child } = await startUp(data, '--redis', (await startRedis()).url);
  await publish(client, 'named', ['a']);
  expect(readdirSync(data)).toEqual(['store']);
  expect((await child.stop()).status).toBe(0);
});

it('says that --data is unused if variables name a Redis and a store', async () => {
  const env = { SUFFIXMILL_REDIS: (await startRedis()).url, SUFFIXMILL_STORE: temporaryFolder() };
  const child = startCli(['up', '--data', temporaryFolder(), '--port', '0', '--threads', '1'], { env });
  await child.waitFor(/dashboard/);
  expect(await child.stop()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/nothing is kept in/),
  });
});
