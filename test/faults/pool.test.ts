import { cpSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, runProcess, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';

test('a build whose pool threads cannot start fails with their error, and leaves nothing', async () => {
  const installed = temporaryFolder({ 'package.json': '{"type": "module"}' });
  cpSync(dirname(CLI), join(installed, 'dist'), { recursive: true });
  symlinkSync(join(dirname(CLI), '../node_modules'), join(installed, 'node_modules'));
  writeFileSync(join(installed, 'dist/pool.thread.js'), 'throw new Error("no room for a thread");');

  const cwd = temporaryFolder({ 'a.txt': 'to be or not '.repeat(20_000) });
  const command = [join(installed, 'dist/cli.js'), 'index', 'a.txt', '--out', 'idx', '--threads', '2'];
  expect(await runProcess(process.execPath, command, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no room for a thread'),
  });
  expect(readdirSync(cwd)).toEqual(['a.txt']);
});
