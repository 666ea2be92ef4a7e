import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cliJson, runCli, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';

const TRANSFORMED = {
  // Its transform starts with a byte order mark, which must not be dropped on the way back.
  text: Buffer.from('ж\ufeff\0ж😀\n'),
  binary: Buffer.of(0xff, 0x1f, 0x8b, 0, 0xc3),
  tokens16: Buffer.from(Uint16Array.of(256, 1, 65535, 1).buffer),
};

const cwd = temporaryFolder({
  'docs/a.txt': '1hello ж',
  'docs/b.txt': '2hello з',
  'ring.fasta.gz': gzipSync('>ring\r\ngatt\r\naca\r\n'),
  'two.jsonl': '{"text":"a"}\n{"text":"b"}\n',
  ...TRANSFORMED,
});
const json = (...words) => cliJson(words, { cwd });

test('an index and its documents have the same tree and the same substrings', async () => {
  await json('index', 'docs', '--out', 'docs.idx');
  const typed = await json('tree', '--text', '1hello ж', '--text', '2hello з', '--prefix', 'o');
  expect(await json('tree', 'docs.idx', '--prefix', 'o')).toEqual({ ...typed, shard: 0, shards: 1 });
  expect(typed.root.children[0].children.map(({ label }) => label)).toEqual(['ж', 'з']);

  const substrings = await json('substrings', 'docs');
  expect(substrings.longestCommon).toEqual({ text: 'hello ', length: 6, count: 2 });
  expect(substrings.distinctSubstrings).toBe((await json('stats', 'docs.idx')).distinctSubstrings);
});

test('a drawing takes its format from the flag, or else from the file', async () => {
  await json('tree', '--text', 'abab', '--out', 'tree.svg');
  expect(readFileSync(join(cwd, 'tree.svg'), 'utf8')).toMatch(/^<svg /);
  expect((await json('tree', '--text', 'abab', '--format', 'dot')).drawing).toMatch(/^digraph /);
});

test('characters stay whole, offsets count bytes, and files are read as an index reads them', async () => {
  expect(await json('palindromes', '--text', 'éж😀ж')).toEqual({
    text: 'ж😀ж',
    offset: 2,
    length: 8,
    palindromes: 5,
  });
  expect(await json('rotation', '--text', '😀зж')).toEqual({ offset: 6, text: 'ж😀з' });
  expect(await json('rotation', 'ring.fasta.gz')).toEqual({ offset: 4, text: 'ACAGATT' });
});

test.each(Object.keys(TRANSFORMED))('a file of %s comes back from its transform', async (format) => {
  const { index, ...written } = await json('bwt', format, '--format', format, '--out', 'last');
  expect(written.format).toBe(format);
  await json('bwt', 'last', '--inverse', '--index', String(index), '--format', format, '--out', 'back');
  expect(readFileSync(join(cwd, 'back'))).toEqual(TRANSFORMED[format]);
});

test.each([
  ['tree', 2, 'either an index or --text'],
  ['rotation two.jsonl', 2, 'given 2 documents'],
  ['bwt --text ab --inverse', 2, '--index'],
  ['bwt binary --inverse --index 0', 1, 'binary is not text'],
  ['palindromes absent.txt', 1, 'absent.txt'],
])('suffixmill %s fails with a reason', async (words, status, reason) => {
  expect(await runCli(words.split(' '), { cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(reason),
  });
});
