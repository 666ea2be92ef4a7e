import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allSuffixes, naiveRange, sharedPrefix, somePatterns, testEveryKind } from '../testing/kinds.ts';
import { joinTexts } from '../text/input.ts';
import { buildArrays, FlatTree } from '../tree/flat-tree.ts';
import { findLeaves } from '../walk/walk.ts';
import { LcpSearch } from './lcp-search.ts';
import { lcpArray, rangeMinimum, suffixArray, suffixArraySearch } from './suffix-array.ts';
import { Tray } from './tray.ts';

testEveryKind(
  'the tray, the binary search and the walk find the same leaves as brute force',
  ({ texts, documents }) => {
    const tree = new FlatTree(buildArrays(joinTexts(texts)));
    const trays = [2, 9, 64].map((fewestHeavyLeaves) => new Tray(tree, fewestHeavyLeaves));
    const searches = [0, 2].map((shortRun) => new LcpSearch(tree, shortRun));
    const suffixes = allSuffixes(documents);
    for (const symbols of somePatterns(documents, 5)) {
      const pattern = Uint32Array.from(symbols);
      const expected = naiveRange(suffixes, symbols);
      for (const tray of trays) same(tray.find(pattern), expected);
      for (const search of searches) same(search.find(pattern, 0, tree.leaves, 0), expected);
      const walked = findLeaves(tree, pattern);
      same(walked, expected.start < expected.end ? expected : { start: walked.start, end: walked.start });
    }
  },
  { phrases: 16 },
);

testEveryKind('the bare arrays', ({ kind, texts: [text], documents: [symbols] }) => {
  const suffixes = allSuffixes([symbols]);
  const sa = suffixArray(text);
  const lcp = lcpArray(text, sa);
  expect(sa).toEqual(Uint32Array.from(suffixes, ({ offset }) => offset));
  expect(lcp).toEqual(
    sa.map((_, i) => (i > 0 ? sharedPrefix(suffixes[i - 1].symbols, suffixes[i].symbols) : 0)),
  );
  const search = suffixArraySearch(text, [...sa], lcp);
  for (const pattern of somePatterns([symbols]))
    same(search(kind.fromSymbols(pattern)), naiveRange(suffixes, pattern));
});

test('of all arrays of the right length, only the suffix array is taken', () => {
  for (const text of ['aaaa', 'abab', 'baab', 'abcd']) {
    for (let code = 0; code < 6 ** 4; code++) {
      const sa = [0, 1, 2, 3].map((digit) => Math.floor(code / 6 ** digit) % 6);
      if (String(sa) !== String(suffixArray(text)))
        expect(() => lcpArray(text, sa)).toThrow('not the suffix array');
    }
  }
});

test('a search compares O(P + log n) symbols, however long the prefixes that its leaves share', () => {
  const arrays = buildArrays(joinTexts([`${'a'.repeat(100_000)}b`]));
  let reads = 0;
  const pattern = new Proxy(Array(5000).fill(97), {
    get(symbols, key) {
      if (key !== 'length') reads++;
      return symbols[key];
    },
  });
  expect(new LcpSearch(new FlatTree(arrays)).find(pattern, 0, 100_001, 0)).toEqual({ start: 0, end: 95_001 });
  // Finding a match and its two ends is three searches. Each reads the pattern once, and a short run at each step.
  expect(reads).toBeLessThan(3 * (pattern.length + 64 * Math.log2(100_001)));
});

test.each([3, 2 ** 32 - 1])('range minima of values up to %i', (max) => {
  const lists = fc.array(fc.nat({ max }), { minLength: 1, maxLength: 700, size: 'max' });
  const property = fc.property(lists, (values) => {
    const find = rangeMinimum(values);
    for (let start = 0; start < values.length; start += 3) {
      for (let end = start + 1, best = start; end <= values.length; end++) {
        if (values[end - 1] < values[best]) best = end - 1;
        if (find(start, end) !== best) expect(find(start, end)).toBe(best);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
