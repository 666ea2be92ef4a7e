/** A run of one letter has the deepest tree there is, and makes anything that is not linear quadratic. */
import { expect, test } from 'vitest';
import * as core from '../../dist/core.js';

const N = 10_000_000;
const run = (length) => 'a'.repeat(length);
const text = run(N);
const at = (offset) => ({ document: 0, offset });

/** Keeps ten million letters out of a failure's report. */
const brief = (answer) => ({
  ...answer,
  text: answer.text === run(answer.text.length) && answer.text.length,
});

const tree = core.SuffixTree.from(text);

test('searches', () => {
  const counts = ['a', run(N / 2), text, run(N + 1), `${run(N / 2)}b`].map((pattern) => tree.count(pattern));
  expect(counts).toEqual([N, N / 2 + 1, 1, 0, 0]);
  expect(tree.locate('aa', { limit: 2 })).toEqual([at(0), at(1)]);
  expect(tree.locate(run(N - 1))).toEqual([at(0), at(1)]);
  expect([tree.countSlice(5, N / 2), tree.commonPrefixLength(0, 7)]).toEqual([N / 2 + 6, N - 7]);
  expect(tree.locateSlice(1, N)).toEqual([at(0), at(1)]);
  expect(tree.matchingStatistics(text).every((length, i) => length === N - i)).toBe(true);
});

test('questions about the whole text', () => {
  expect(brief(tree.longestRepeat({ minCount: 1000 }))).toEqual({
    text: N - 999,
    length: N - 999,
    count: 1000,
  });
  expect([tree.distinctSubstrings(), tree.uniqueSubstrings()]).toEqual([BigInt(N), [BigInt(N)]]);
  expect(Array.from(tree.branchingWords({ minLength: N - 1 }), brief)).toEqual([
    { text: N - 1, length: N - 1, count: 2 },
  ]);
});

test('cursors, traversals and pictures', () => {
  const cursor = tree.cursor();
  const other = tree.cursor();
  const moves = [
    cursor.toLeaf(0),
    cursor.toSuffixLink(),
    other.toPattern(run(N - 5)),
    other.toChild('a'),
    other.toParent(),
  ];
  expect([...moves, cursor.toCommonAncestor(other), cursor.depth]).toEqual([...Array(6).fill(true), N - 5]);
  let visits = 0;
  tree.topDown(() => ++visits);
  tree.bottomUp(() => ++visits);
  expect(visits).toBe(2 * 2 * N);
  expect(core.drawTree(tree.picture({ limit: 0 }), 'svg').match(/<circle/g)).toHaveLength(400);
  expect(tree.picture({ node: `${N - 1}-${N - 1}` }).nodes).toBe(3);
});

test('documents', () => {
  const halves = core.SuffixTree.fromDocuments([run(N / 2 + 3), run(N / 2 - 3)]);
  expect([halves.documents('a'), halves.documents(run(N / 2)), halves.countDocuments('aa')]).toEqual([
    [0, 1],
    [0],
    2,
  ]);
  expect(brief(halves.longestCommon())).toEqual({ text: N / 2 - 3, length: N / 2 - 3, count: 8 });
  expect(halves.uniqueSubstrings()).toEqual([6n, 0n]);
});

test('bare arrays', () => {
  const sa = core.suffixArray(text);
  const lcp = core.lcpArray(text, sa);
  expect(sa.every((position, i) => position === N - 1 - i && lcp[i] === i)).toBe(true);
  expect(core.suffixArraySearch(text, sa, lcp)(run(N / 2))).toEqual({ start: N / 2 - 1, end: N });
  expect(core.rangeMinimum(sa)(3, N - 3)).toBe(N - 4);
});

test('rotations, palindromes and sets', () => {
  const transformed = core.burrowsWheeler(text);
  expect([core.minimalRotation(text), brief(transformed)]).toEqual([0, { text: N, index: 0 }]);
  expect(core.inverseBurrowsWheeler(transformed) === text).toBe(true);
  expect(brief(core.longestPalindrome(text))).toEqual({ text: N, offset: 0, length: N });
  expect(core.countPalindromes(text)).toBe((N * (N + 1)) / 2);

  const set = core.StringSet.from([text, run(N - 1), 'a']);
  const lengths = (texts) => texts.map(({ length }) => length);
  expect(set.has(text)).toBe(true);
  expect(lengths([set.predecessor(text), set.successor('a'), ...set.withPrefix('aa')])).toEqual([
    N - 1,
    N - 1,
    N - 1,
    N,
  ]);
  expect(lengths(core.sortStrings([text, run(N - 1)]))).toEqual([N - 1, N]);
});
