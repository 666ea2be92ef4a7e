import { join } from 'node:path';
import { cliJson, runCli, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { indexFolderOf } from '../../packages/query/src/testing/index.ts';

const text = await indexFolderOf(
  [
    { name: 'one', text: 'The cat sat.\n\x1b[2JA cat!', record: '{"stars":5,"text":\0}' },
    { name: 'two\r', text: 'Cat and concat' },
    { name: 'three', text: 'cafe\u0301 dog' },
  ],
  { shards: 2 },
);
const tokens = await indexFolderOf(
  [
    [464, 7, 9],
    [464, 7, 70000],
  ],
  { width: 4, shards: 2 },
);

const linesOf = async (args, options?) => (await runCli(args, options)).stdout.trimEnd().split('\n');

describe.concurrent('for people', () => {
  test('count lines its numbers up, and tells of another normal form', async () => {
    expect(await linesOf(['count', text, '-i', 'cat', 'caf\u00e9'])).toEqual([
      '4  cat',
      expect.stringMatching(/^0 {2}café .*1 time in its decomposed/),
    ]);
  });

  test('search marks each hit, and lets no control character through', async () => {
    expect(await linesOf(['search', text, 'cat', '--context', '8', '--limit', '2'])).toEqual([
      'one  document 0  {"stars":5}',
      '          4  The [cat] sat.\\n\\x1b[',
      '         19  .\\n\\x1b[2JA [cat]!',
      '1 to 2 of 3 hits. See more with --skip 2, or all with --limit 0.',
    ]);
  });

  test('docs joins its conditions', async () => {
    expect(
      await linesOf(['docs', text, 'ca', '--any', 'sat', '--any', 'and', '--none', '!', '--limit', '0']),
    ).toEqual(['1  two\\r', '1 document.']);
  });

  test('get is harmless unless it is asked to be raw', async () => {
    expect((await linesOf(['get', text, '0'])).slice(1)).toEqual([
      '{"stars":5}',
      'The cat sat.',
      '\\x1b[2JA cat!',
    ]);
    expect((await runCli(['get', text, '0', '--start', '12', '--raw'])).stdout).toBe('\n\x1b[2JA cat!');
  });

  test('next names the suffix that it backed off to', async () => {
    expect(await linesOf(['next', text, 'bobcat', '--backoff', '--limit', '2'])).toEqual([
      '"cat" occurs 3 times, followed by:',
      '1  33.3%  the end of a document',
      '1  33.3%  " "',
      '1  33.3%  others',
    ]);
  });
});

describe.concurrent('as JSON', () => {
  test('count reads a file of patterns as an editor saves it', async () => {
    const folder = temporaryFolder({ 'list.txt': Buffer.from('\ufeffcat\r\n\r\n dog\r\n', 'utf16le') });
    expect((await cliJson(['count', text, 'The', '--file', join(folder, 'list.txt')])).counts).toEqual([
      { pattern: 'The', count: 1 },
      { pattern: 'cat', count: 3 },
      { pattern: ' dog', count: 1 },
    ]);
  });

  test('bytes are asked for in hexadecimal', async () => {
    const binary = await indexFolderOf([[0xff, 0xff, 0xff, 0]], { kind: 'binary' });
    expect((await cliJson(['count', binary, '--hex', 'FFff', '00'])).counts).toEqual([
      { pattern: '\udcff\udcff', count: 2 },
      { pattern: '\0', count: 1 },
    ]);
    expect((await runCli(['count', binary, '\ufffd'])).stderr).toContain('--hex');
  });

  test('a token index takes ids, and answers in them', async () => {
    expect(await cliJson(['search', tokens, '7 70000'])).toEqual({
      count: 1,
      hits: [{ document: 1, name: 'd1', offset: 1, before: [464], match: [7, 70000], after: [] }],
    });
  });

  test('match reads standard input, and ends with a summary', async () => {
    const input = '{"id":"q","text":[1,7,70000]}\n{"id":"r","text":[]}\n';
    expect(
      await cliJson(['match', tokens, '-', '--format', 'jsonl', '--min-length', '2'], { input }),
    ).toEqual({
      queries: [
        {
          name: 'q',
          length: 3,
          covered: 2,
          matches: [{ queryOffset: 1, length: 2, document: 1, offset: 1 }],
        },
        { name: 'r', length: 0, covered: 0, matches: [] },
      ],
      summary: { queries: 2, matched: 1, contained: 0, symbols: 3, covered: 2 },
    });
  });

  test('500 shards need few descriptors', async () => {
    const documents = Array.from({ length: 500 }, (_, i) => `hay ${i}`);
    const folder = await indexFolderOf(documents, { shards: 500 });
    const { hits } = await cliJson(['search', folder, 'hay', '--limit', '0'], { ulimit: '-n 128' });
    expect(hits.map(({ match, after }) => match + after)).toEqual(documents);
  });
});

test.concurrent.each([
  ['a missing index', ['count', 'nowhere.idx', 'a'], 1, /no index at nowhere\.idx/],
  ['an empty pattern', ['search', text, ''], 2, /pattern is empty/],
  ['no pattern', ['count', text], 2, /no pattern/],
  ['text asked of tokens', ['next', tokens, 'cat'], 2, /holds token ids/],
  ['text matched against tokens', ['match', tokens, '-', '--min-length', '2'], 2, /query stdin holds text/],
])('%s gets a clear error', async (_, args, status, words) => {
  expect(await runCli(args, { input: 'a cat' })).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(words),
  });
});
