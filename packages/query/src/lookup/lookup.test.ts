import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AWKWARD_SYMBOLS, arbitraryDocuments } from '../../../core/src/testing/index.ts';
import { naivePlaces, naiveReverseComplement, randomText } from '../testing/brute-force.ts';
import { DNA, indexOf } from '../testing/index.ts';

const RUNS = { seed: 6, numRuns: 60 };

/** Documents, a number of shards, and patterns: pieces of the joined documents, so some cross an end. */
function arbitraryCase(symbols) {
  return fc
    .tuple(
      arbitraryDocuments(symbols),
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 6 })), { minLength: 6, maxLength: 6 }),
    )
    .map(([documents, shards, cuts]) => {
      const joined = [...documents.flat(), ...symbols];
      const patterns = cuts.map(([start, length]) => joined.slice(start % joined.length).slice(0, length));
      return { documents, shards, patterns };
    });
}

const placesOf = (hits) => hits.map(({ document, offset }) => ({ document, offset }));
const numbersOf = (items) => [...new Set(items.map(({ document }) => document))];

/** In order of `rank`, which is negative for a document's end. */
function tally(symbols, rank) {
  const counts = new Map();
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return [...counts]
    .map(([symbol, count]) => ({ symbol, count }))
    .sort((a, b) => b.count - a.count || rank(a.symbol) - rank(b.symbol));
}

describe.each([
  { kind: 'binary', width: 1 },
  { kind: 'tokens', width: 2 },
  { kind: 'tokens', width: 4 },
])('$kind, $width bytes wide', (shape) => {
  const asText = (symbols) =>
    shape.kind === 'tokens'
      ? symbols
      : String.fromCharCode(...symbols.map((byte) => (byte < 128 ? byte : 0xdc00 + byte)));

  test('count, search, docs, get and next equal brute force', () =>
    fc.assert(
      fc.asyncProperty(
        arbitraryCase(AWKWARD_SYMBOLS[shape.width]),
        async ({ documents, shards, patterns }) => {
          const index = await indexOf(documents, { ...shape, shards });
          for (const pattern of patterns) {
            const places = naivePlaces(documents, pattern);
            const hits = places.map(({ document, offset }) => ({
              document,
              name: `d${document}`,
              offset,
              before: asText(documents[document].slice(Math.max(offset - 2, 0), offset)),
              match: asText(pattern),
              after: asText(documents[document].slice(offset + pattern.length).slice(0, 2)),
            }));
            expect(await index.count(asText(pattern))).toBe(places.length);
            expect(await index.search(pattern, { context: 2, limit: 0 })).toEqual({
              count: hits.length,
              hits,
            });
            expect((await index.search(pattern, { context: 2, skip: 2, limit: 3 })).hits).toEqual(
              hits.slice(2, 5),
            );
            expect(numbersOf((await index.docs(pattern)).documents)).toEqual(numbersOf(places));

            const following = places.map(
              ({ document, offset }) => documents[document][offset + pattern.length] ?? null,
            );
            const next = tally(following, (symbol) => symbol ?? -1).map(({ symbol, count }) => ({
              symbol: symbol === null ? null : asText([symbol])[0],
              count,
            }));
            expect(await index.next(pattern)).toEqual({
              context: asText(pattern),
              count: places.length,
              next,
            });
          }
          for (const [number, document] of documents.entries()) {
            expect(await index.get(number)).toMatchObject({
              length: document.length,
              text: asText(document),
            });
          }
          await index.close();
        },
      ),
      RUNS,
    ));
});

test('all, any and none of several patterns equal brute force', () =>
  fc.assert(
    fc.asyncProperty(
      arbitraryCase([...'abc']),
      fc.array(fc.nat(3), { minLength: 3 }),
      async (given, roles) => {
        const texts = given.documents.map((letters) => letters.join(''));
        const patterns = given.patterns.map((letters) => letters.slice(0, 2).join(''));
        const [all, any, none] = [0, 1, 2].map((role) => patterns.filter((_, i) => roles[i] === role));
        fc.pre(all.length + any.length + none.length > 0);
        const expected = [...texts.keys()].filter((number) => {
          const has = (pattern) => texts[number].includes(pattern);
          return all.every(has) && (any.length === 0 || any.some(has)) && !none.some(has);
        });
        const index = await indexOf(texts, { shards: given.shards });
        const { count, documents } = await index.docs({ all, any, none }, { skip: 1, limit: 2 });
        expect([count, numbersOf(documents)]).toEqual([expected.length, expected.slice(1, 3)]);
        await index.close();
      },
    ),
    RUNS,
  ));

test('ignoring case finds what a regular expression finds, although casings differ in length', () =>
  fc.assert(
    fc.asyncProperty(arbitraryCase([...'kK\u212aσςΣßẞ𐐀𐐨iİ.']), async ({ documents, shards, patterns }) => {
      const texts = documents.map((letters) => letters.join(''));
      const index = await indexOf(texts, { shards });
      for (const pattern of patterns.map((letters) => letters.join('').toLowerCase())) {
        const expression = new RegExp(`(?=(${pattern.replaceAll('.', '\\.')}))`, 'giu');
        const hits = texts.flatMap((text, document) =>
          [...text.matchAll(expression)].map((found) => ({
            document,
            offset: Buffer.byteLength(text.slice(0, found.index)),
            match: found[1],
          })),
        );
        expect(await index.search(pattern, { ignoreCase: true, limit: 0 })).toMatchObject({
          count: hits.length,
          hits,
        });
        expect(numbersOf((await index.docs(pattern, { ignoreCase: true })).documents)).toEqual(
          numbersOf(hits),
        );
      }
      await index.close();
    }),
    RUNS,
  ));

test('both strands find a pattern and its reverse complement, each place once', () =>
  fc.assert(
    fc.asyncProperty(arbitraryCase([...'ATCGNR']), async ({ documents, shards, patterns }) => {
      const texts = documents.map((letters) => letters.join(''));
      const index = await indexOf(texts, { ...DNA, shards });
      for (const pattern of patterns.map((letters) => letters.join(''))) {
        const hits = texts.flatMap((text, document) =>
          [...text].flatMap((_, offset) => {
            if (text.startsWith(pattern, offset)) return [{ document, offset, strand: '+' }];
            return text.startsWith(naiveReverseComplement(pattern), offset)
              ? [{ document, offset, strand: '-' }]
              : [];
          }),
        );
        const found = await index.search(pattern.toLowerCase(), { bothStrands: true, limit: 0 });
        expect(found).toMatchObject({ count: hits.length, hits });
      }
      await index.close();
    }),
    RUNS,
  ));

test('next backs off to the longest suffix that occurs, by whole characters', () =>
  fc.assert(
    fc.asyncProperty(arbitraryCase([...'aжз€😀😁\0']), async ({ documents, shards, patterns }) => {
      const texts = documents.map((letters) => letters.join(''));
      const index = await indexOf(texts, { shards });
      for (const pattern of patterns) {
        const start = [...pattern, ''].findIndex((_, i) =>
          texts.some((text) => text.includes(pattern.slice(i).join(''))),
        );
        const context = pattern.slice(start);
        const following = naivePlaces(documents, context).map(
          ({ document, offset }) => documents[document][offset + context.length] ?? null,
        );
        expect(await index.next(pattern.join(''), { backoff: true })).toEqual({
          context: context.join(''),
          count: following.length,
          next: tally(following, (symbol) => symbol?.codePointAt(0) ?? -1),
        });
      }
      await index.close();
    }),
    RUNS,
  ));

test.each([1, 3])(
  'pages and documents are right where the pyramids have three levels, in %i shards',
  async (shards) => {
    const texts = Array.from({ length: 300 }, (_, i) =>
      randomText(i % 7 === 0 ? 'aaaaaaaAb' : 'xy', i % 7 === 0 ? 3500 : 9, i),
    );
    const index = await indexOf(texts, { shards });
    for (const pattern of ['a', 'aaa', 'b', 'ba', 'xyx']) {
      for (const ignoreCase of [false, true]) {
        const documents = texts.map((text) => Buffer.from(ignoreCase ? text.toLowerCase() : text));
        const places = naivePlaces(documents, Buffer.from(pattern));
        for (const skip of [0, 70, 5000, Math.max(places.length - 2, 0)]) {
          const { hits } = await index.search(pattern, { ignoreCase, skip, limit: 5 });
          expect(placesOf(hits)).toEqual(places.slice(skip, skip + 5));
        }
        expect(numbersOf((await index.docs(pattern, { ignoreCase, limit: 0 })).documents)).toEqual(
          numbersOf(places),
        );
      }
    }
  },
);
