/** The questions about a whole corpus, from real files through the command line. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliJson, runCli, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { randomText } from '../../packages/query/src/testing/brute-force.ts';
import { indexFolderOf } from '../../packages/query/src/testing/index.ts';

const small = await indexFolderOf(['wxyz\x1b', 'xyz', 'wxyz\x1b'], { shards: 3 });

describe.concurrent('a small corpus', () => {
  test('repeats, common and stats have their fixed fields', async () => {
    expect(await cliJson(['repeats', small])).toEqual({
      repeats: [
        { text: 'wxyz\x1b', length: 5, count: 2, documents: 2 },
        { text: 'xyz', length: 3, count: 3, documents: 3 },
      ],
    });
    expect(await cliJson(['common', small])).toEqual({ text: 'xyz', length: 3, documents: 3 });
    expect(await cliJson(['stats', small])).toMatchObject({ distinctSubstrings: '15', longestRepeat: 5 });
  });

  test('for people, a repeat is harmless', async () => {
    const { stdout } = await runCli(['repeats', small, '--limit', '1']);
    expect(stdout).toMatch(/5 +2 +2 {2}"wxyz\\x1b"\n/);
  });

  test.each(['-', '/dev/stdout'])('dedup to %s leaves its report to standard error', async (out) => {
    expect(await runCli(['dedup', small, '--min-length', '4', '--ranges', '--out', out])).toMatchObject({
      status: 0,
      stdout: '{"document":2,"name":"d2","ranges":[[0,5]]}\n',
      stderr: expect.stringContaining('5 of 13 symbols'),
    });
  });

  test.each([
    [['dedup', small, '--out', '-'], 2, /--min-length/],
    [['repeats', small, '--min-count', '1'], 2, /--min-count/],
    [['stats', small, '--memory', '1M'], 1, /Give --memory \d+M/],
  ])('a question that cannot be answered says why (%#)', async (args, status, words) => {
    expect(await runCli(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(words) });
  });
});

test('two copies of a 5 MB document in different shards are one repeat', async () => {
  const text = randomText('abcdefghijklmnopqrstuvwxyz', 5_000_000, 1);
  const cwd = temporaryFolder({ 'a.txt': text, 'b.txt': text });
  await cliJson(['index', 'a.txt', 'b.txt', '--out', 'idx', '--shard-size', '5M'], { cwd });
  expect(await cliJson(['repeats', 'idx', '--limit', '1', '--text-limit', '4'], { cwd })).toEqual({
    repeats: [{ text: text.slice(0, 4), length: 5_000_000, count: 2, documents: 2 }],
  });
});

test('one paragraph 100,000 times is deduplicated within a memory limit', async () => {
  const paragraph = randomText('etaoin shrdlu', 80, 2);
  const notePeak =
    "process.on('exit', () => fs.writeFileSync('peak', String(process.resourceUsage().maxRSS)))";
  const cwd = temporaryFolder({
    'in.jsonl': `{"body":"${paragraph}"}\n`.repeat(100_000),
    'peak.cjs': `const fs = require('node:fs'); ${notePeak}`,
  });
  await cliJson(['index', 'in.jsonl', '--field', 'body', '--out', 'idx', '--shard-size', '2M'], { cwd });
  const args = ['dedup', 'idx', '--min-length', '50', '--out', 'out.jsonl', '--memory', '128M'];
  const report = await cliJson(args, { cwd, env: { NODE_OPTIONS: '--require ./peak.cjs' } });
  expect(report).toMatchObject({ documents: 100_000, removedSymbols: 99_999 * 80 });
  const written = readFileSync(join(cwd, 'out.jsonl'), 'utf8');
  expect(written === `{"body":"${paragraph}"}\n${'{"body":""}\n'.repeat(99_999)}`).toBe(true);
  expect(Number(readFileSync(join(cwd, 'peak'), 'utf8'))).toBeLessThan(128 * 1024);
});
