import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DNA, openedIndexOf } from '../../testing/index.ts';
import { common, repeats, stats } from '../index.ts';
import { arbitraryCorpus, EAGER, noise, openCorpus } from '../testing/corpora.ts';
import { naiveCommon, naiveDistinctSubstrings, naiveRepeats } from '../testing/oracles.ts';

const RUNS = { seed: 6, numRuns: 60 };
const alone = { threads: 1, tuning: EAGER };

describe('equal to brute force, in any number of shards', () => {
  test('repeats, in pages of any length', async () => {
    const wishes = fc.record({
      by: fc.constantFrom('length' as const, 'count' as const),
      minLength: fc.constantFrom(1, 1, 2, 5),
      minCount: fc.constantFrom(2, 2, 3, 6),
      limit: fc.constantFrom(0, 0, 1, 2, 7),
    });
    const property = fc.asyncProperty(
      arbitraryCorpus,
      wishes,
      fc.constantFrom(3, 1000),
      async (corpus, wish, longestPage) => {
        const index = await openCorpus(corpus);
        const expected = naiveRepeats(corpus, wish.by)
          .filter(({ length, count }) => length >= wish.minLength && count >= wish.minCount)
          .slice(0, wish.limit || undefined)
          .map(({ symbols, ...rest }) => ({ text: spelled(index, symbols), ...rest }));
        const found = await repeats(index, { ...wish, threads: 1, tuning: { ...EAGER, longestPage } });
        expect(found.repeats).toEqual(expected);
      },
    );
    await fc.assert(property, RUNS);
  });

  test('common and stats', async () => {
    const property = fc.asyncProperty(arbitraryCorpus, async (corpus) => {
      const index = await openCorpus(corpus);
      for (const minDocs of [1, 2, 3, undefined]) {
        const { symbols, length, documents } = naiveCommon(corpus, minDocs ?? corpus.documents.length);
        const text = spelled(index, symbols);
        expect(await common(index, { ...alone, minDocs })).toEqual({ text, length, documents });
      }
      expect(await stats(index, alone)).toEqual({
        documents: corpus.documents.length,
        symbols: corpus.documents.flat(2).length,
        distinctSubstrings: String(naiveDistinctSubstrings(corpus)),
        longestRepeat: naiveRepeats(corpus)[0]?.length ?? 0,
      });
    });
    await fc.assert(property, RUNS);
  });
});

function spelled({ alphabet }: Awaited<ReturnType<typeof openCorpus>>, symbols: number[]) {
  return alphabet.spell(alphabet.kind === 'tokens' ? Uint32Array.from(symbols) : Uint8Array.from(symbols));
}

describe.each([1, 3])('in %i shards', (shards) => {
  test('the string common to all stops at the ends of documents', async () => {
    const index = await openedIndexOf(['wxyz', 'xyz', 'wxyz'], { shards });
    expect(await common(index)).toEqual({ text: 'xyz', length: 3, documents: 3 });
    expect(await common(index, { minDocs: 2 })).toEqual({ text: 'wxyz', length: 4, documents: 2 });
    expect(await common(index, { minDocs: 4 })).toEqual({ text: '', length: 0, documents: 0 });
  });

  test('tokens are shared whole or not at all', async () => {
    const documents = [
      [1, 256],
      [1, 512],
    ];
    const index = await openedIndexOf(documents, { shards, width: 2 });
    expect((await repeats(index)).repeats).toEqual([{ text: [1], length: 1, count: 2, documents: 2 }]);
    expect(await common(index)).toEqual({ text: [1], length: 1, documents: 2 });
  });

  test('N matches nothing in nucleotide data, and is a letter in a protein', async () => {
    const gap = 'N'.repeat(30);
    const documents = [`A${gap}C`, `G${gap}T`];
    const dna = await openedIndexOf(documents, { ...DNA, shards });
    expect((await repeats(dna)).repeats).toEqual([]);
    expect((await common(dna)).length).toBe(0);
    expect((await stats(dna)).longestRepeat).toBe(0);
    expect((await common(await openedIndexOf(documents, { kind: 'sequence', shards }))).text).toBe(gap);
  });

  test('an N far into a long copy ends the repeat', async () => {
    const [before, after] = [noise(700, 1, 'ACGT'), noise(1500, 2, 'ACGT')];
    const index = await openedIndexOf(Array(2).fill(`${before}N${after}NN`), { ...DNA, shards });
    const found = await repeats(index, { minLength: 30 });
    expect(found.repeats.map(({ text }) => text)).toEqual([after, before]);
  });
});

test('a text limit keeps whole characters, and the whole length', async () => {
  const index = await openedIndexOf(['1жжж', '2жжж']);
  expect(await common(index, { textLimit: 3 })).toEqual({ text: 'ж', length: 6, documents: 2 });
});

test('an index of no documents has nothing to report', async () => {
  const index = await openedIndexOf([]);
  expect(await repeats(index)).toEqual({ repeats: [] });
  expect(await common(index)).toEqual({ text: '', length: 0, documents: 0 });
  expect(await stats(index)).toEqual({ documents: 0, symbols: 0, distinctSubstrings: '0', longestRepeat: 0 });
});

test.each([
  [{ minLength: 0 }, 'minLength must be'],
  [{ minCount: 1 }, 'minCount must be'],
  [{ limit: -1 }, 'limit must be'],
  [{ by: 'size' as never }, 'by must be one of length, count'],
  [{ threads: 0 }, 'threads must be'],
])('refuses %o', async (options, message) => {
  await expect(repeats(await openedIndexOf(['abab']), options)).rejects.toMatchObject({
    code: 'invalid_argument',
    message: expect.stringContaining(message),
  });
});
