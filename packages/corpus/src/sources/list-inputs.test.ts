import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { latin1, readAll } from '../testing/read.ts';
import { listInputs } from './list-inputs.ts';
import { pathFilter } from './path-filter.ts';

const PATHS = ['B.txt', 'a-b.txt', 'a/x.md', 'a/y/z.txt', 'b.txt', 'é.txt', '\uff5e.txt', '😀.txt'];
const folder = temporaryFolder(Object.fromEntries(PATHS.toReversed().map((path) => [path, path])));
const namesIn = async (...args) => (await listInputs(...args)).sources.map(({ name }) => name);

test("a folder's files come in byte order of their paths", async () => {
  expect(await namesIn([folder])).toEqual(PATHS);
});

test('inputs keep their order, and are named from the folder that holds them all', async () => {
  expect(await namesIn([join(folder, 'b.txt'), '-', join(folder, 'a/y')])).toEqual([
    'b.txt',
    'stdin',
    'a/y/z.txt',
  ]);
});

test.each([
  [{ include: ['*.md', 'z.*'] }, ['a/x.md', 'a/y/z.txt']],
  [{ include: ['a/'], exclude: ['y'] }, ['a/x.md']],
  [{ exclude: ['*.txt'] }, ['a/x.md']],
  [{ include: ['/b.txt'] }, ['b.txt']],
])('%j chooses the same files on a disk and in a listing', async (options, names) => {
  expect(await namesIn([folder], options)).toEqual(names);
  expect([...PATHS, 'a/.git/x.md'].filter(await pathFilter(options))).toEqual(names);
});

test('passes over the output folder in silence', async () => {
  const { sources, warnings } = await listInputs([folder], { include: ['a'] }, join(folder, 'a/y'));
  expect([sources.map(({ name }) => name), warnings]).toEqual([['a/x.md'], []]);
});

test('leaves out and counts .git, link loops and broken links', async () => {
  const root = temporaryFolder({ '.git/HEAD': 'x', 'd/a.txt': 'a' });
  symlinkSync('..', join(root, 'd/up'));
  symlinkSync('self', join(root, 'self'));
  const { sources, warnings } = await listInputs([root]);
  expect(sources.map(({ name }) => name)).toEqual(['d/a.txt']);
  expect(warnings).toMatchObject([{ code: 'skipped_file', count: 3 }]);
});

test('leaves out and counts what is not text, and takes settings in JSON for text', async () => {
  const root = temporaryFolder({
    'a.png': latin1('\x89PNG\0\0'),
    'b.gz': gzipSync(Buffer.alloc(9)),
    'c.txt': Buffer.from('\ufeffwide', 'utf16le'),
    'package.json': '{\n  "name": "x"\n}',
    'records.json': '[{"text":"a"}]',
  });
  const { sources } = await listInputs([root]);
  expect(await readAll(sources)).toMatchObject({
    texts: ['wide', '{\n  "name": "x"\n}', 'a'],
    warnings: [
      expect.stringMatching(/package.json: text/),
      expect.stringMatching(/left out 2 files.*a.png.*b.gz/),
    ],
  });
  expect((await readAll(sources, { format: 'binary' })).names).toHaveLength(5);
});

test('names a missing input, and refuses standard input twice', async () => {
  await expect(listInputs([join(folder, '*.txt')])).rejects.toThrow(/no such file.*--include/);
  await expect(listInputs(['http://localhost/a.jsonl?raw'])).rejects.toThrow(/no such file.*Download it/);
  await expect(listInputs(['-', '-'])).rejects.toMatchObject({ code: 'invalid_argument' });
});

test('says when the patterns leave nothing of a folder', async () => {
  const { sources, warnings } = await listInputs([temporaryFolder({ 'a.c': '' })], { include: ['*.rs'] });
  expect([sources, warnings]).toMatchObject([[], [{ examples: [expect.stringContaining('--include')] }]]);
});
