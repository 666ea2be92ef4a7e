import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { temporaryFolder } from '@suffixmill/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DNA, type GivenDocument, openedIndexOf } from '../../testing/index.ts';
import { dedup } from '../index.ts';
import { Budget } from '../run/budget.ts';
import { arbitraryCorpus, deduplicated, EAGER, noise, openCorpus } from '../testing/corpora.ts';
import { naiveRemoved } from '../testing/oracles.ts';
import { dedupShardBytes } from './plan.ts';

test('equal to brute force, in any number of shards, with room for all of them or for few', async () => {
  const wishes = fc.record({
    minLength: fc.constantFrom(1, 2, 3, 5, 8, 13, 21),
    keep: fc.constantFrom('first' as const, 'none' as const),
  });
  const property = fc.asyncProperty(arbitraryCorpus, wishes, fc.nat(3), async (corpus, wish, extraShards) => {
    const index = await openCorpus(corpus);
    const budget = new Budget('dedup', index.manifest, { tuning: EAGER });
    const largest = Math.max(...index.manifest.shards.map((shard) => dedupShardBytes(shard, budget, 1)));
    const memory = budget.baseBytes(1) + (2 + extraShards) * largest;
    const { texts, report } = await deduplicated(index, { ...wish, memory, threads: 1, tuning: EAGER });

    const removed = naiveRemoved(corpus, wish.minLength, wish.keep);
    const kept = corpus.documents.map((units, document) =>
      units.filter((_, i) => !removed[document][i]).flat(),
    );
    expect(texts.map((text) => [...index.alphabet.toSymbols(text)])).toEqual(kept);
    expect(report).toEqual({
      documents: kept.length,
      symbols: corpus.documents.flat(2).length,
      removedSymbols: corpus.documents.flat(2).length - kept.flat().length,
      removedRanges: removed.flatMap((units) => units.filter((gone, i) => gone && !units[i - 1])).length,
      changedDocuments: removed.filter((units) => units.includes(true)).length,
      emptiedDocuments: removed.filter((units) => units.length > 0 && !units.includes(false)).length,
    });
  });
  await fc.assert(property, { seed: 6, numRuns: 120 });
});

describe.each([1, 3])('in %i shards', (shards) => {
  const run = async (documents: GivenDocument[], options: Parameters<typeof deduplicated>[1]) =>
    deduplicated(await openedIndexOf(documents, { shards }), options);

  test.each([
    ['a shared first byte stays', ['1hello ж', '2hello з'], { minLength: 6 }, ['1hello ж', '2з']],
    ['an end is not text', ['Xabcdef', 'Yabcdef', 'Z'], { minLength: 7 }, ['Xabcdef', 'Yabcdef', 'Z']],
    ['the first copy stays', ['same', 'same', 'same'], { minLength: 3 }, ['same', '', '']],
    ['no copy stays', ['same', 'same', 'same'], { minLength: 3, keep: 'none' }, ['', '', '']],
    ['accents stay', ['xrepeat', 'érepeat', 'u\u0303repeat'], { minLength: 6 }, ['xrepeat', 'é', 'u\u0303']],
    [
      'a word stays whole',
      ['pay the tax', 'pay the toll'],
      { minLength: 6, cut: 'words' },
      ['pay the tax', 'toll'],
    ],
    [
      'words are not joined',
      ['a one two b', 'c one two d'],
      { minLength: 6, cut: 'words' },
      ['a one two b', 'c d'],
    ],
    [
      'a wide space parts words',
      ['一二　三四', '五二　三四'],
      { minLength: 6, cut: 'words' },
      ['一二　三四', '五二　'],
    ],
    [
      'lines stay whole',
      ['a1\nbb\n1c', 'd1\nbb\n1e'],
      { minLength: 3, cut: 'lines' },
      ['a1\nbb\n1c', 'd1\n1e'],
    ],
    [
      'part of a line is no cut',
      ['a shared', 'b shared'],
      { minLength: 3, cut: 'lines' },
      ['a shared', 'b shared'],
    ],
  ] as const)('%s', async (_, documents, options, expected) => {
    expect((await run([...documents], options)).texts).toEqual(expected);
  });

  test('a copy of a sequence goes whole, with its Ns', async () => {
    const index = await openedIndexOf(['ACNNGT', 'ACNNGT', 'TT'], { ...DNA, shards });
    expect((await deduplicated(index, { minLength: 4 })).texts).toEqual(['ACNNGT', '', 'TT']);
  });

  test('a corpus with no repeat comes back as it was', async () => {
    const documents = ['say "hi"\\\n\0', '', '😀\u2028'];
    const { records, report } = await run(documents, { minLength: 3 });
    expect(records).toEqual(documents.map((text, i) => ({ name: `d${i}`, text })));
    expect(report).toMatchObject({ removedSymbols: 0, removedRanges: 0, changedDocuments: 0 });
  });

  test('a record keeps its fields, digit for digit', async () => {
    const documents = [
      { text: 'shared', record: '{"body":\0}' },
      { text: 'shared!', record: '{"id": 9007199254740993, "body": \0, "score": 1.10}' },
      { text: '', record: '{"id":3,"body":null}' },
    ];
    expect((await run(documents, { minLength: 4 })).output).toBe(
      '{"body":"shared"}\n{"id": 9007199254740993, "body": "!", "score": 1.10}\n{"id":3,"body":null}\n',
    );
  });

  test('ranges name only the documents that have a cut', async () => {
    const { records } = await run(['abcd', 'none', 'abc-ж-bcd'], { minLength: 3, ranges: true });
    const ranges = [
      [0, 3],
      [7, 10],
    ];
    expect(records).toEqual([{ document: 2, name: 'd2', ranges }]);
  });
});

test('long documents are written in pieces that join up', async () => {
  const text = Array.from({ length: 40_000 }, (_, i) => String.fromCodePoint(0x10000 + i)).join('');
  expect((await deduplicated(await openedIndexOf([`a${text}`]), { minLength: 9 })).texts).toEqual([
    `a${text}`,
  ]);
  const ids = Array.from({ length: 70_000 }, (_, i) => i);
  const tokens = await openedIndexOf([ids], { width: 4 });
  expect((await deduplicated(tokens, { minLength: 2 })).texts).toEqual([ids]);
});

describe('to a file', () => {
  test('writes it plain or compressed, as it is named', async () => {
    const index = await openedIndexOf(['abc', 'abcd']);
    const folder = temporaryFolder({ 'out.jsonl': 'older' });
    await dedup(index, { minLength: 3, out: join(folder, 'out.jsonl') });
    await dedup(index, { minLength: 3, out: join(folder, 'out.jsonl.gz') });
    const expected = '{"name":"d0","text":"abc"}\n{"name":"d1","text":"d"}\n';
    expect(readFileSync(join(folder, 'out.jsonl'), 'utf8')).toBe(expected);
    expect(gunzipSync(readFileSync(join(folder, 'out.jsonl.gz'))).toString()).toBe(expected);
  });

  test('leaves the older file, and nothing else, when it is stopped while writing', async () => {
    const index = await openedIndexOf([noise(200_000)]);
    const folder = temporaryFolder({ 'out.jsonl': 'older' });
    const stop = new AbortController();
    const work = dedup(index, {
      minLength: 20,
      out: join(folder, 'out.jsonl'),
      signal: stop.signal,
      onProgress: ({ phase }) => phase === 'write' && stop.abort(new Error('enough')),
    });
    await expect(work).rejects.toThrow('enough');
    expect(readdirSync(folder)).toEqual(['out.jsonl']);
    expect(readFileSync(join(folder, 'out.jsonl'), 'utf8')).toBe('older');
  });

  test.each([
    ['missing/out.jsonl', 'io_error', 'its folder does not exist'],
    ['.', 'io_error', 'it is a folder'],
    ['out.jsonl.zst', 'invalid_argument', 'plain or with gzip'],
  ])('refuses %s before any work', async (path, code, message) => {
    const phases: string[] = [];
    const work = dedup(await openedIndexOf(['abc']), {
      minLength: 2,
      out: join(temporaryFolder(), path),
      onProgress: ({ phase }) => phases.push(phase),
    });
    await expect(work).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
    expect(phases).toEqual([]);
  });
});

test('token ids have no words to cut at', async () => {
  const index = await openedIndexOf([[1, 32, 1, 32]], { width: 2 });
  await expect(deduplicated(index, { minLength: 2, cut: 'words' })).rejects.toThrow('token ids has no words');
});
