import { deepStrictEqual as same } from 'node:assert';
import { expect, test } from 'vitest';
import {
  allSubstrings,
  allSuffixes,
  naiveRange,
  sharedPrefix,
  somePatterns,
  testEveryKind,
} from '../testing/kinds.ts';
import { joinTexts } from '../text/input.ts';
import { buildArrays } from './flat-tree.ts';
import { SuffixTree } from './suffix-tree.ts';

const inTextOrder = (places) => places.toSorted((a, b) => a.document - b.document || a.offset - b.offset);

testEveryKind('count, locate and documents', ({ kind, texts, documents }) => {
  const tree = SuffixTree.fromDocuments(texts);
  const suffixes = allSuffixes(documents);
  for (const symbols of somePatterns(documents, 2)) {
    const pattern = kind.fromSymbols(symbols);
    const { start, end } = naiveRange(suffixes, symbols);
    const places = suffixes.slice(start, end).map(({ document, offset }) => ({ document, offset }));
    const holders = [...new Set(inTextOrder(places).map(({ document }) => document))];
    same(tree.count(pattern), places.length);
    same(tree.locate(pattern), inTextOrder(places));
    same(tree.locate(pattern, { limit: 2 }), inTextOrder(places).slice(0, 2));
    same(tree.locate(pattern, { limit: 3, order: 'suffix' }), places.slice(0, 3));
    same(tree.documents(pattern), holders);
    same(tree.countDocuments(pattern), holders.length);
  }
});

test('the first few of many occurrences, and all of them', () => {
  const text = Array.from({ length: 3000 }, (_, i) => (i * i) % 1009).join('');
  const tree = SuffixTree.from(text);
  const places = Array.from(text.matchAll(/1/g), ({ index }) => ({ document: 0, offset: index }));
  for (const limit of [1, 7, 40, 900, 0])
    expect(tree.locate('1', { limit })).toEqual(places.slice(0, limit || undefined));
});

testEveryKind('slices and common prefixes', ({ texts, documents }) => {
  const tree = SuffixTree.fromDocuments(texts);
  for (const { symbols, places } of allSubstrings(documents)) {
    const { document, offset } = places.at(-1);
    same(tree.countSlice(offset, offset + symbols.length, { document }), places.length);
    same(tree.locateSlice(offset, offset + symbols.length, { document }), places);
  }
  const suffixes = [...allSuffixes(documents), { document: 0, offset: documents[0].length, symbols: [] }];
  for (const a of suffixes)
    for (const b of suffixes) same(tree.commonPrefixLength(a, b), sharedPrefix(a.symbols, b.symbols));
});

testEveryKind(
  'matching statistics',
  ({ kind, texts, documents }) => {
    const tree = SuffixTree.fromDocuments(texts.slice(0, 3));
    const suffixes = allSuffixes(documents.slice(0, 3));
    const query = documents.flatMap((symbols, i) => (i === 3 ? [2, ...symbols] : symbols));
    const longest = (start) =>
      Math.max(0, ...suffixes.map(({ symbols }) => sharedPrefix(symbols, query.slice(start))));
    same(tree.matchingStatistics(kind.fromSymbols(query)), Uint32Array.from(query.keys(), longest));
  },
  { phrases: 10 },
);

testEveryKind('longest, distinct, unique and branching substrings', ({ kind, texts, documents }) => {
  const tree = SuffixTree.fromDocuments(texts);
  const all = allSubstrings(documents);
  const whole = all.filter(({ symbols, next }) => !kind.splits(symbols[0]) && !kind.splits(next[0]));
  const asWord = ({ symbols, places }) => ({
    text: kind.fromSymbols(symbols),
    length: symbols.length,
    count: places.length,
  });
  const longest = (words) =>
    asWord(
      words.reduce((a, b) => (b.symbols.length > a.symbols.length ? b : a), { symbols: [], places: [] }),
    );

  for (const least of [1, 2, 3, 7]) {
    same(
      tree.longestRepeat({ minCount: least }),
      longest(whole.filter((word) => word.places.length >= least)),
    );
    same(
      tree.longestCommon({ minDocuments: least }),
      longest(whole.filter((word) => word.documents.length >= least)),
    );
  }
  same(tree.longestRepeat(), tree.longestRepeat({ minCount: 2 }));
  same(tree.longestCommon(), tree.longestCommon({ minDocuments: texts.length }));
  same(tree.distinctSubstrings(), BigInt(all.length));
  const onlyIn = (document) =>
    BigInt(all.filter((word) => String(word.documents) === String(document)).length);
  same(tree.uniqueSubstrings(), Array.from(documents.keys(), onlyIn));

  const nextCharacter = ({ document, offset }, length) => {
    const [symbol, after] = documents[document].slice(offset + length);
    return symbol === undefined ? `end of ${document}` : String([symbol, kind.splits(after) && after]);
  };
  const branching = whole
    .filter(
      ({ symbols, places }) => new Set(places.map((place) => nextCharacter(place, symbols.length))).size > 1,
    )
    .map(asWord);
  expect([...tree.branchingWords()]).toEqual(branching);
  expect([...tree.branchingWords({ minLength: 2, minCount: 3 })]).toEqual(
    branching.filter(({ length, count }) => length >= 2 && count >= 3),
  );
});

test('a tree over the UTF-8 of a shard answers in whole characters, and counts bytes', () => {
  const arrays = buildArrays(joinTexts(['1hello ж', '2hello з'].map((text) => Buffer.from(text))));
  const tree = SuffixTree.fromArrays(arrays, { encoding: 'utf-8' });
  expect(tree.longestCommon()).toEqual({ text: 'hello ', length: 6, count: 2 });
  expect(tree.locate('з')).toEqual([{ document: 1, offset: 7 }]);
  expect(SuffixTree.fromArrays(arrays).longestCommon().length).toBe(7);
});

test('a tree shares no memory with its text or its answers', () => {
  const text = Buffer.from('abcab');
  const tree = SuffixTree.from(text);
  text.fill(0);
  tree.longestRepeat().text.fill(0);
  expect([tree.count('ab'), tree.count([97, 98]), tree.count([97 + 256])]).toEqual([2, 2, 0]);
});

test.each([[[]], [['']], [['', '']]])('the documents %j give the natural answers', (texts) => {
  const tree = SuffixTree.fromDocuments(texts);
  const nothing = { text: '', length: 0, count: 0 };
  expect([tree.count('a'), tree.count(''), tree.locate('a'), tree.documents('')]).toEqual([0, 0, [], []]);
  expect([tree.longestRepeat({ minCount: 1 }), tree.longestCommon()]).toEqual([nothing, nothing]);
  expect([tree.distinctSubstrings(), tree.uniqueSubstrings()]).toEqual([0n, texts.map(() => 0n)]);
  expect([...tree.branchingWords(), ...tree.matchingStatistics('ab')]).toEqual([0, 0]);
  expect(tree.picture().root).toMatchObject({ count: 0, children: [] });
  expect(tree.cursor().toFirstChild()).toBe(false);
});
