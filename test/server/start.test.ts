import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@suffixmill/client';
import { runProcess, TestProcess, temporaryFolder } from '@suffixmill/testing';
import { expect, it } from 'vitest';
import { PATIENTLY } from './service.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

function npmStart(cwd, ...words) {
  const flags = ['--data', 'data', '--port', '0', '--threads', '1'];
  return new TestProcess(
    'npm',
    ['--prefix', root, '--no-update-notifier', 'start', '--', ...flags, ...words],
    { cwd },
  );
}

it('indexes the sample through the queue, answers a query, names the dashboard last, and keeps serving', async () => {
  const folder = temporaryFolder();
  const start = npmStart(folder);
  const [, url] = await start.waitFor(/Dashboard: (\S+)\n$/);
  const client = createClient({ url });
  expect((await client.jobs()).jobs).toMatchObject([{ name: 'sample', state: 'published' }]);
  const { hits } = await client.index('sample').search('suffix tree', { limit: 1 });
  expect(start.stdout).toContain(hits[0].name);

  const page = await fetch(`${url}/jobs/some-id`, { headers: { accept: 'text/html' } });
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'; script-src 'self';");
  expect(await page.text()).toBe(await (await fetch(url)).text());

  // Ending npm alone must end all that it started.
  const socket = join(folder, 'data/redis/redis.sock');
  expect(existsSync(socket)).toBe(true);
  await start.stop('SIGTERM');
  await expect.poll(() => existsSync(socket), PATIENTLY).toBe(false);
});

it('stops everything if the inputs that it was given cannot be indexed', async () => {
  const folder = temporaryFolder({ 'my notes.jsonl': '{"text": "fine"}\n{"text": \n' });
  const { status, stderr } = await npmStart(folder, 'my notes.jsonl').exited;
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining('my notes.jsonl, line 2'),
  });
  expect(existsSync(join(folder, 'data/redis/redis.sock'))).toBe(false);
});

it('with no Redis to be had, says how to get one and runs the same job in its own process', async () => {
  // A checkout that shares all but its cache with this one, on a machine with nothing on PATH.
  const checkout = temporaryFolder({ 'genome.fa': '>one\nACGTACGTACGTACGT\n' });
  for (const name of [
    'infra',
    'apps',
    'packages',
    'dist',
    'node_modules',
    'package.json',
    'pnpm-lock.yaml',
    'tsconfig.base.json',
  ]) {
    symlinkSync(join(root, name), join(checkout, name));
  }
  const words = ['--preserve-symlinks', '--preserve-symlinks-main', 'infra/start.mjs', 'genome.fa'];
  const { status, stdout, stderr } = await runProcess(process.execPath, words, {
    cwd: checkout,
    env: { PATH: '' },
  });
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringContaining('apt install redis-server'),
  });
  expect(stdout).toMatch(/search \S+genome.idx.*\n.*one/);
});
