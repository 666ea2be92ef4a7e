import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { openIndex } from './index.ts';
import { DNA, indexFolderOf, indexOf, openedIndexOf } from './testing/index.ts';

const failure = (code, words) => ({ code, message: expect.stringMatching(words) });

async function collect(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

describe.each([1, 5])('in up to %i shards', (shards) => {
  test('no byte is reserved', async () => {
    const index = await indexOf(['a\0b', [0xff, 0xff], '$', '', 'x'], { kind: 'binary', shards });
    const { counts } = await index.counts(['\0', Uint8Array.of(0xff), '\udcff\udcff', '$', 'x']);
    expect(counts.map(({ count }) => count)).toEqual([1, 2, 1, 1, 1]);
    expect(counts[1].pattern).toBe('\udcff');
    expect(await index.get(3)).toEqual({ document: 3, name: 'd3', length: 0, offset: 0, text: '' });
  });

  test('nothing is found across the end of a document', async () => {
    expect(await (await indexOf(['ab', 'cd'], { shards })).count('bc')).toBe(0);
  });

  test('case counts unless it is ignored', async () => {
    const index = await indexOf(['Cat', 'cat', 'concat'], { shards });
    expect([await index.count('cat'), await index.count('cat', { ignoreCase: true })]).toEqual([2, 3]);
  });

  test('tokens are compared whole', async () => {
    const index = await indexOf(
      [
        [1, 256],
        [1, 512],
      ],
      { width: 2, shards },
    );
    expect((await index.next([1])).next).toEqual([
      { symbol: 256, count: 1 },
      { symbol: 512, count: 1 },
    ]);
    expect(await index.count([65537])).toBe(0);
    expect((await index.match([{ text: [1, 768] }], { minLength: 1 })).summary.covered).toBe(1);
  });

  test('streams have no limit unless they are given one', async () => {
    const index = await indexOf(Array(30).fill('aa'), { shards });
    expect((await index.search('a')).hits).toHaveLength(20);
    expect(await collect(index.eachHit('a'))).toEqual((await index.search('a', { limit: 0 })).hits);
    expect(await collect(index.eachDocument('a'))).toHaveLength(30);
    expect(await collect(index.eachDocument('a', { skip: 29, limit: 5 }))).toEqual([
      { document: 29, name: 'd29' },
    ]);
  });
});

test('context and ranges shrink to whole characters', async () => {
  const index = await indexOf(['жжж-😀😀']);
  expect((await index.search('-', { context: 5 })).hits[0]).toMatchObject({
    offset: 6,
    before: 'жж',
    after: '😀',
  });
  expect(await index.get(0, { start: 3, end: 13 })).toMatchObject({ length: 15, offset: 4, text: 'ж-😀' });
  expect((await index.get(0, { start: 8, end: 10 })).text).toBe('');
  expect((await index.get(0, { start: 99 })).text).toBe('');
});

test('an absent pattern tells of its other normal form', async () => {
  const index = await indexOf(['cafe\u0301', 'na\u00efve']);
  const otherForm = { form: 'NFD', pattern: 'cafe\u0301', count: 1 };
  for (const question of ['search', 'docs', 'next']) {
    expect(await index[question]('caf\u00e9')).toMatchObject({ count: 0, otherForm });
  }
  expect((await index.counts(['nai\u0308ve', 'na\u00efve', 'th\u00e9'])).counts).toEqual([
    { pattern: 'nai\u0308ve', count: 0, otherForm: { form: 'NFC', pattern: 'na\u00efve', count: 1 } },
    { pattern: 'na\u00efve', count: 1 },
    { pattern: 'th\u00e9', count: 0 },
  ]);
});

test('kept fields come back, and a large integer digit for digit', async () => {
  const record =
    '{"id":9007199254740993,"text":\0,"note":"\\" 12345678901234567890","score":0.12345678901234567}';
  const index = await indexOf([
    { text: 'hay', record },
    { text: 'hay', record: '{"text":\0}' },
  ]);
  const fields = { id: '9007199254740993', note: '" 12345678901234567890', score: 0.12345678901234566 };
  expect((await index.search('a')).hits.map((hit) => hit.fields)).toEqual([fields, undefined]);
  expect((await index.get(0)).fields).toEqual(fields);
});

test('the other strand of RNA has U', async () => {
  const index = await indexOf(['GGUUC'], DNA);
  expect((await index.search('AAC', { bothStrands: true })).hits).toMatchObject([
    { match: 'GUU', strand: '-' },
  ]);
});

test('an index of nothing answers that nothing occurs', async () => {
  for (const documents of [[], ['']]) {
    const index = await indexOf(documents);
    expect(await index.search('a')).toEqual({ count: 0, hits: [] });
    expect((await index.docs({ none: ['a'] })).count).toBe(documents.length);
    expect((await index.next('a', { backoff: true })).count).toBe(documents.length);
    expect((await index.match([{ text: 'a' }], { minLength: 1 })).summary.matched).toBe(0);
  }
});

test("a shard's tree can be pictured from disk, and loaded", async () => {
  const index = await indexOf(['ananas', 'жук', 'banana', 'жар'], { shards: 2 });
  const { root, ...picture } = await index.tree({ shard: 1, prefix: 'an', depth: 1 });
  expect(picture).toMatchObject({ shard: 1, shards: 2 });
  expect(root).toMatchObject({
    label: 'an',
    count: 2,
    document: 2,
    children: [{ label: 'a', count: 2, document: 2 }],
  });
  expect(await index.tree({ prefix: 'ban' })).toMatchObject({ shard: 1, root: { count: 1 } });
  expect(await index.tree({ prefix: 'absent' })).toMatchObject({ shard: 0, root: { count: 0 } });
  await expect(index.tree({ shard: 2 })).rejects.toMatchObject(failure('not_found', /has 2/));

  const tree = await index.suffixTree();
  await index.close();
  expect(tree.longestRepeat()).toMatchObject({ text: 'ana', count: 2 });
  expect(tree.locate('ук')).toEqual([{ document: 1, offset: 2 }]);
});

describe('errors', () => {
  test('a missing index', async () => {
    const missing = join(temporaryFolder(), 'nowhere.idx');
    await expect(openIndex(missing)).rejects.toMatchObject(failure('not_found', /nowhere\.idx/));
    await expect(openIndex('books', { store: temporaryFolder() })).rejects.toMatchObject(
      failure('not_found', /books/),
    );
  });

  test.each([
    [/empty/, (index) => index.count('')],
    [/empty/, (index) => index.next([])],
    [/empty/, (index) => index.docs({ all: ['a'], none: [''] })],
    [/no pattern/, (index) => index.docs({})],
    [/array of patterns/, (index) => index.docs({ all: 'abc' })],
    [/list of patterns/, (index) => index.counts('abc')],
    [/a pattern is/, (index) => index.count(7)],
    [/no token ids/, (index) => index.count([464])],
    [/no DNA/, (index) => index.count('a', { bothStrands: true })],
    [/limit/, (index) => index.search('a', { limit: -1 })],
    [/end/, (index) => index.get(0, { start: 2, end: 1 })],
    [/minLength/, (index) => index.match([], {})],
    [/minLength/, (index) => index.dedup()],
    [/takes minDocs/, (index) => index.common({ minDocuments: 1 })],
    [/list of queries/, (index) => index.match(['abc'], { minLength: 1 })],
  ])('a wrong argument: %s', async (words, ask) => {
    await expect(ask(await indexOf(['abc']))).rejects.toMatchObject(failure('invalid_argument', words));
  });

  test('text, a case or a fraction asked of tokens', async () => {
    const index = await indexOf([[1, 2]], { width: 4 });
    await expect(index.count('1')).rejects.toMatchObject(failure('invalid_argument', /holds token ids/));
    await expect(index.count([1.5])).rejects.toMatchObject(failure('invalid_argument', /1\.5/));
    await expect(index.count([1], { ignoreCase: true })).rejects.toMatchObject(
      failure('invalid_argument', /no case/),
    );
  });

  test('a document that is not there', async () => {
    await expect((await indexOf(['a', 'b'])).get(2)).rejects.toMatchObject(failure('not_found', /0 to 1/));
  });

  test('a damaged page names its file', async () => {
    const { shardFolder, manifest } = (await openedIndexOf(['a needle in hay'])).files;
    const path = join(shardFolder, manifest.shards[0].file);
    const bytes = readFileSync(path);
    bytes[bytes.indexOf('needle')] ^= 1;
    writeFileSync(path, bytes);
    const damaged = failure('corrupt_index', manifest.shards[0].file);
    const index = await openIndex(shardFolder);
    await expect(index.count('needle')).rejects.toMatchObject(damaged);
    await expect(index.match([{ text: 'needle' }], { minLength: 3 })).rejects.toMatchObject(damaged);
  });

  test('a closed index, also in the middle of a stream', async () => {
    const index = await openIndex(await indexFolderOf(['aaa']));
    const hits = index.eachHit('a');
    await hits.next();
    await index.close();
    await index.close();
    await expect(hits.next()).rejects.toMatchObject(failure('conflict', /closed/));
    await expect(index.count('a')).rejects.toMatchObject(failure('conflict', /closed/));
  });
});
