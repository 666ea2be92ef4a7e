import { expect, test } from 'vitest';
import * as core from '../../apps/library/src/core.ts';

const { StringSet, SuffixTree } = core;
const one = SuffixTree.from('banana');
const two = SuffixTree.fromDocuments([Uint32Array.of(1, 2), Uint32Array.of(3)]);
const column = new Uint32Array(2);
const arrays = { text: new Uint8Array(2), suffixArray: column, lcp: column, children: column };

test.each([
  [() => SuffixTree.from(42), 'The text must be a string, a Uint8Array'],
  [() => SuffixTree.from(new Int32Array(2)), 'of type Int32Array'],
  [() => new SuffixTree('banana'), 'SuffixTree.from'],
  [() => SuffixTree.fromDocuments('banana'), 'must be a list of texts'],
  [() => SuffixTree.fromDocuments(['a', null]), 'texts[1] must be a string'],
  [
    () => SuffixTree.fromDocuments(['a', Uint8Array.of(1)]),
    'texts[1] is a Uint8Array, but the first is a string',
  ],
  [() => SuffixTree.fromArrays({ ...arrays, documentEnds: Uint32Array.of(3) }), 'documentEnds must'],
  [() => SuffixTree.fromArrays({ ...arrays, lcp: [0, 0] }), 'must each be a Uint32Array'],
  [() => one.count(), 'The pattern must be a string'],
  [() => two.count('1'), 'an array of whole numbers'],
  [() => two.count([-1]), 'an array of whole numbers'],
  [() => one.locate('a', { limit: -1 }), 'limit must be a whole number, 0 or more'],
  [() => one.locate('a', { order: 'random' }), 'order must be'],
  [() => one.longestRepeat(3), 'options must be an object'],
  [() => one.longestCommon({ minDocuments: 0 }), 'minDocuments must be a whole number, 1 or more'],
  [() => two.longestCommon({ minDocs: 1 }), 'takes minDocuments'],
  [() => one.countSlice(4, 2), 'end must be a whole number from 4 to 6'],
  [() => one.commonPrefixLength(0, 7), 'from 0 to 6, but it is 7'],
  [() => one.commonPrefixLength(0.5, 1), 'but it is 0.5'],
  [() => two.commonPrefixLength(0, 1), 'needs its document'],
  [() => two.countSlice(0, 1, { document: 2 }), 'document must be a whole number from 0 to 1'],
  [() => one.cursor().toChild('an'), 'one symbol'],
  [() => one.cursor().toCommonAncestor(two.cursor()), 'the same tree'],
  [() => one.topDown(), 'needs a function'],
  [() => one.picture({ node: '0-9' }), 'no such node'],
  [() => one.picture({ limit: 1e9 }), 'from 0 to 100000'],
  [() => core.drawTree(one), 'Pass a picture'],
  [() => core.drawTree(one.picture(), 'png'), '"text", "svg" or "dot"'],
  [() => core.suffixArray([1, 2]), 'of type Array'],
  [() => core.lcpArray('ab', [0]), 'as long as the text'],
  [() => core.rangeMinimum([1, 2])(1, 1), 'empty range'],
  [() => core.rangeMinimum([1.5]), 'whole number'],
  [() => core.minimalRotation(undefined), 'but it is undefined'],
  [() => core.inverseBurrowsWheeler('nnbaaa'), 'Pass {text, index}'],
  [() => core.inverseBurrowsWheeler({ text: 'ba', index: 2 }), 'from 0 to 1'],
  [() => new StringSet(['a']), 'StringSet.from'],
  [() => StringSet.from(['a']).has(1), 'The pattern must be a string'],
  [() => core.sortStrings([1]), 'strings[0] must be a string'],
])('wrong use %# is refused with its cause', (call, cause) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'invalid_argument', message: expect.stringContaining(cause) }),
  );
});
