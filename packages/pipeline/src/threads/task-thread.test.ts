import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { temporaryFolder } from '@suffixmill/testing';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { TaskThread } from './task-thread.ts';

const outfile = join(temporaryFolder(), 'tricks.mjs');
const entryPoints = [fileURLToPath(new URL('../testing/tricks.ts', import.meta.url))];
buildSync({
  entryPoints,
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  tsconfig: 'tsconfig.base.json',
});

const thread = new TaskThread(pathToFileURL(outfile), 'settings');
afterAll(() => thread.close());

test('tasks take turns in one thread, and their events come before their results', async () => {
  const heard = [];
  const run = (name) => thread.run('none', { onEvent: (event) => void heard.push(name + event) });
  const [first, second] = await Promise.all([run('a'), run('b')]);
  expect(heard).toEqual(['a1', 'a2', 'a3', 'b1', 'b2', 'b3']);
  expect(second).toEqual({ settings: 'settings', threadId: first.threadId });
});

test.each([
  ['refuse', { name: 'SuffixmillError', code: 'invalid_input', message: 'line 7 is broken.' }],
  ['exit', { code: 'unavailable' }],
  ['crash', { code: 'unavailable' }],
])('a task that is told to %s fails with its code, and the next gets a new thread', async (trick, error) => {
  const before = await thread.run('none');
  await expect(thread.run(trick)).rejects.toMatchObject(error);
  expect((await thread.run('none')).threadId).not.toBe(before.threadId);
});

test.each(['wait', 'spin'])('a task that is told to %s is stopped by its signal', async (trick) => {
  const controller = new AbortController();
  const reason = new Error('enough');
  const running = thread.run(trick, { signal: controller.signal, onEvent: () => controller.abort(reason) });
  await expect(running).rejects.toBe(reason);
});

test('a listener that throws stops the task', async () => {
  const fault = new Error('cannot listen');
  await expect(thread.run('wait', { onEvent: () => Promise.reject(fault) })).rejects.toBe(fault);
});
