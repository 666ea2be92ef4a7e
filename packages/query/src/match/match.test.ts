import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { AWKWARD_SYMBOLS, arbitraryDocuments } from '../../../core/src/testing/index.ts';
import { Suffixes } from '../lookup/suffixes.ts';
import {
  naiveCoverage,
  naiveLongest,
  naiveMaximalMatches,
  naiveReverseComplement,
  randomText,
} from '../testing/brute-force.ts';
import { DNA, indexOf, openedIndexOf } from '../testing/index.ts';
import { matchQueries } from './match.ts';
import { COSTS } from './shard-matcher.ts';

const RUNS = { seed: 6, numRuns: 50 };
const LEAST_MEMORY = 104 * 2 ** 20;
const NEVER = Number.POSITIVE_INFINITY;

const UNSCANNED = { ...COSTS, scanning: NEVER };

/** Costs under which small inputs take each way, and change ways at any point of a query. */
const WAYS = {
  'on disk': { ...UNSCANNED, loading: NEVER, linking: NEVER },
  'in memory': { ...UNSCANNED, loading: 0, linking: NEVER },
  'by suffix links': { ...UNSCANNED, loading: 0, linking: -NEVER, turn: 0 },
  'changing on the way': { ...UNSCANNED, paged: COSTS.loaded, loading: 12, linking: 15, walking: 0, turn: 0 },
  'by a scan': { ...COSTS, scanning: 0 },
};

async function matchInWay(index, texts, options, costs) {
  const results = [];
  const queries = texts.map((text) => ({ text }));
  for await (const result of matchQueries(index, queries, { ...options, memory: 2 ** 30 }, costs))
    results.push(result);
  return results;
}

async function expectEveryWay(index, queries, options, maximalMatchesOf) {
  const maximal = queries.map(maximalMatchesOf);
  for (const all of [false, true]) {
    const expected = queries.map(({ length }, i) => ({
      name: String(i),
      length,
      covered: naiveCoverage(maximal[i]),
      matches: all ? maximal[i] : naiveLongest(maximal[i]),
    }));
    for (const [way, costs] of Object.entries(WAYS)) {
      expect(await matchInWay(index, queries, { ...options, all }, costs), way).toEqual(expected);
    }
  }
  index.close();
}

/** The queries are the last document, which is not indexed, and all the documents joined. */
const arbitraryCase = (symbols) =>
  fc
    .tuple(arbitraryDocuments(symbols, 10), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 9 }))
    .map(([texts, shards, minLength]) => ({
      documents: texts.slice(0, Math.max(texts.length - 1, 1)),
      queries: [texts.at(-1), texts.flat().slice(0, 60)],
      shards,
      minLength,
    }));

const isBase = (letter) => 'ACGT'.includes(letter);

/** Lists as `match` does: by `queryOffset`, document, offset, and then the forward strand first. */
function onBothStrands(documents, query, minLength) {
  const forward = naiveMaximalMatches(documents, query, minLength, isBase).map((match) => ({
    ...match,
    strand: '+',
  }));
  const backward = naiveMaximalMatches(documents, naiveReverseComplement(query), minLength, isBase)
    .map((match) => ({ ...match, queryOffset: query.length - match.queryOffset - match.length, strand: '-' }))
    .sort((a, b) => a.length - b.length);
  return [...forward, ...backward].sort(
    (a, b) => a.queryOffset - b.queryOffset || a.document - b.document || a.offset - b.offset,
  );
}

describe('every way equals brute force', () => {
  test.each([
    { kind: 'binary', width: 1 },
    { kind: 'tokens', width: 4 },
  ])('$kind', (shape) =>
    fc.assert(
      fc.asyncProperty(
        arbitraryCase(AWKWARD_SYMBOLS[shape.width]),
        async ({ documents, queries, shards, minLength }) => {
          const index = await openedIndexOf(documents, { ...shape, shards });
          await expectEveryWay(index, queries, { minLength }, (query) =>
            naiveMaximalMatches(documents, query, minLength),
          );
        },
      ),
      RUNS,
    ),
  );

  test('both strands of DNA with unknown bases', () =>
    fc.assert(
      fc.asyncProperty(arbitraryCase([...'ATCGNR']), async ({ shards, minLength, ...letters }) => {
        const [documents, queries] = [letters.documents, letters.queries].map((texts) =>
          texts.map((text) => text.join('')),
        );
        const index = await openedIndexOf(documents, { ...DNA, shards });
        await expectEveryWay(index, queries, { minLength, bothStrands: true }, (query) =>
          onBothStrands(documents, query, minLength),
        );
      }),
      RUNS,
    ));

  test.each([7, 12, 30])(
    'related sequences, where seeds and tails are shorter than %i',
    async (minLength) => {
      const genome = randomText('ACGT'.repeat(40).concat('N-Y'), 3000, minLength);
      const documents = [
        genome.slice(0, 1700),
        genome.slice(1500),
        'AC'.repeat(300),
        genome.slice(900, 1100),
      ];
      const pieces = Array.from({ length: 12 }, (_, i) => genome.substr((i * 811) % 2900, 9 * i));
      const query = `${pieces.join('T')}${'CA'.repeat(20)}`;
      await expectEveryWay(
        await openedIndexOf(documents, { ...DNA, shards: 1 + (minLength % 3) }),
        [query],
        { minLength },
        () => naiveMaximalMatches(documents, query, minLength, isBase),
      );
    },
  );
});

test('no match crosses N in nucleotide data, where in protein N is a letter', async () => {
  const gap = 'N'.repeat(30);
  const coveredIn = async (shape) =>
    (await (await indexOf([`ACAC${gap}CACA`], shape)).match([{ text: `gtgt${gap}tgtg` }], { minLength: 10 }))
      .summary.covered;
  expect([await coveredIn(DNA), await coveredIn({ kind: 'sequence' })]).toEqual([0, 30]);
});

test('the summary counts queries and symbols', async () => {
  const index = await indexOf(['the quick brown fox', 'jumps over'], { shards: 2 });
  const texts = ['quick brown', 'a fox jumps on', 'lazy dog', ''];
  const { queries, summary } = await index.match(
    texts.map((text) => ({ text })),
    { minLength: 5 },
  );
  expect(queries.map(({ name, covered }) => [name, covered])).toEqual([
    ['0', 11],
    ['1', 7],
    ['2', 0],
    ['3', 0],
  ]);
  expect(summary).toEqual({ queries: 4, matched: 2, contained: 1, symbols: 33, covered: 18 });
});

test.each([false, true])('a limit keeps the first matches and the exact coverage (all: %s)', async (all) => {
  const index = await indexOf([randomText('abcd', 300, 1), randomText('abcd', 300, 2)], { shards: 2 });
  const queries = [{ text: randomText('abcd', 12_000, 3) }];
  const [whole] = (await index.match(queries, { minLength: 4, all })).queries;
  const [cut] = (await index.match(queries, { minLength: 4, all, limit: 7 })).queries;
  expect(whole.matches.length).toBeGreaterThan(4096);
  expect(cut).toEqual({ ...whole, matches: whole.matches.slice(0, 7), truncated: true });
});

describe('repetitive input', () => {
  test('a scan gives up on a run of one base, and suffix links take over', async () => {
    const run = 'A'.repeat(20_000);
    const index = await openedIndexOf([run], DNA);
    const [{ covered, matches }] = await matchInWay(index, [run], { minLength: 20, all: true }, COSTS);
    expect([covered, matches.length]).toEqual([run.length, 2 * (run.length - 20) + 1]);
  });

  const LENGTH = 20_000;
  const copy = randomText('abcd', LENGTH, 1);

  test.each([
    ['a run', ['a'.repeat(LENGTH)], 'a'.repeat(2 * LENGTH), [LENGTH + 1, 3 * LENGTH - 39]],
    ['periodic text', ['ab'.repeat(LENGTH / 2)], 'ab'.repeat(LENGTH), [LENGTH / 2 + 1, 1.5 * LENGTH - 19]],
    ['long copies', [copy, copy], copy, [1, 2]],
  ])('%s takes a bounded number of comparisons a symbol', async (_, documents, text, counts) => {
    const index = await indexOf(documents);
    const { sharedAfter } = Suffixes.prototype;
    for (const [i, all] of [false, true].entries()) {
      let compared = 0;
      // A spy would record each of a million calls.
      Suffixes.prototype.sharedAfter = function (...parameters) {
        const length = sharedAfter.apply(this, parameters);
        compared += length;
        return length;
      };
      const { queries } = await index.match([{ text }], { minLength: 20, all }).finally(() => {
        Suffixes.prototype.sharedAfter = sharedAfter;
      });
      expect([queries[0].matches.length, queries[0].covered]).toEqual([counts[i], text.length]);
      expect(compared).toBeLessThan(1000 * text.length);
    }
  });

  test('more matches than the memory holds are refused, unless they are limited', async () => {
    const index = await indexOf([randomText('ab', 2000, 1)]);
    const [queries, options] = [
      [{ text: randomText('ab', 2000, 2) }],
      { minLength: 5, all: true, memory: LEAST_MEMORY },
    ];
    await expect(index.match(queries, options)).rejects.toMatchObject({ code: 'limit_exceeded' });
    expect((await index.match(queries, { ...options, limit: 5 })).summary.covered).toBe(2000);
  });

  test('queries that pass the memory together, in symbols and in matches, are answered a few at a time', async () => {
    const index = await indexOf([randomText('ab', 500, 1), randomText('ab', 500, 2)], { shards: 2 });
    const queries = Array.from({ length: 8 }, (_, i) => ({
      text: randomText('ab', 400, i) + '-'.repeat(100_000),
    }));
    const whole = await index.match(queries, { minLength: 5, all: true });
    expect(whole.queries.flatMap(({ matches }) => matches).length).toBeGreaterThan(40_000);
    const limited = await index.match(queries, { minLength: 5, all: true, memory: LEAST_MEMORY });
    expect(JSON.stringify(limited) === JSON.stringify(whole)).toBe(true);
  });

  test('a run with no memory for suffix links is refused, and told what it needs', async () => {
    const index = await openedIndexOf(['a'.repeat(300_000)]);
    const options = { minLength: 20, memory: LEAST_MEMORY };
    const results = matchQueries(index, [{ text: 'a'.repeat(600_000) }], options, {
      ...COSTS,
      linking: 1,
      walking: 0,
    });
    await expect(results.next()).rejects.toThrow('--memory 107M');
  });
});

test('it reports progress, and stops when it is told to', async () => {
  const index = await indexOf([randomText('ACGT', 5000, 1)], DNA);
  const queries = [{ text: randomText('ACGT', 5000, 2) }];
  const onProgress = vi.fn();
  await index.match(queries, { minLength: 12, onProgress });
  expect(onProgress).toHaveBeenLastCalledWith({ phase: 'scan', fraction: 1 });

  const stop = new AbortController();
  const stopped = index.match(queries, {
    minLength: 12,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
});
