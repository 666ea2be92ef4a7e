import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  AWKWARD_SYMBOLS,
  arbitraryDocuments,
  everyText,
  joinDocuments,
  naiveArrays,
} from '../testing/index.ts';
import { buildChildTable } from './child-table.ts';
import { buildLcp } from './lcp.ts';
import { sortSuffixes } from './sais.ts';

function expectBruteForce({ text, documentEnds }) {
  const suffixArray = sortSuffixes(text, documentEnds);
  const lcp = buildLcp(text, documentEnds, suffixArray);
  const built = [suffixArray, lcp, buildChildTable(lcp)].join(' | ');
  const expected = Object.values(naiveArrays(text, documentEnds)).join(' | ');
  if (built !== expected) expect(built, `${text} cut at ${documentEnds}`).toBe(expected);
}

test.each([
  [2, 14],
  [3, 9],
])('every string over %i letters up to length %i', (letters, maxLength) => {
  for (const text of everyText(letters, maxLength)) expectBruteForce(joinDocuments([text], 1));
});

test('every list of documents over two letters, up to 8 symbols and cuts', () => {
  for (const text of everyText(3, 8)) {
    const documents = text.join('').split('2');
    expectBruteForce(
      joinDocuments(
        documents.map((digits) => Array.from(digits, Number)),
        1,
      ),
    );
  }
});

test.each([1, 2, 4])('random documents of %i-byte symbols', (width) => {
  fc.assert(
    fc.property(arbitraryDocuments(AWKWARD_SYMBOLS[width], 40), (documents) =>
      expectBruteForce(joinDocuments(documents, width)),
    ),
    { seed: width, numRuns: 200 },
  );
});

test('copies of a Fibonacci word, which recurses deepest', () => {
  let [previous, word] = [[1], [0]];
  while (word.length < 900) [previous, word] = [word, [...word, ...previous]];
  expectBruteForce(joinDocuments([word, previous, word], 1));
});

test.each([2, 4])('a text of %i-byte symbols that is long enough for tables', (width) => {
  const text = Array.from({ length: 1500 }, (_, i) => AWKWARD_SYMBOLS[width][((i * i) % 1009) % 6]);
  expectBruteForce(joinDocuments([text], width));
});

test('no documents', () => expectBruteForce(joinDocuments([], 1)));
