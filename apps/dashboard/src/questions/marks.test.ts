import { expect, test } from 'vitest';
import { cutAtMarks } from './marks.ts';

const ranges = (...pairs) => pairs.map(([start, end]) => ({ start, end }));

test('ranges count bytes of a string, and ids of tokens', () => {
  expect(cutAtMarks('é🍌abc', ranges([2, 7]))).toEqual(['é', '🍌a', 'bc']);
  expect(cutAtMarks([5, 6, 7], ranges([0, 2]))).toEqual([[], [5, 6], [7]]);
});

test('ranges that overlap or touch make one mark', () => {
  expect(cutAtMarks('abcdefgh', ranges([1, 4], [2, 3], [4, 5], [6, 7]))).toEqual([
    'a',
    'bcde',
    'f',
    'g',
    'h',
  ]);
});

test('a range is cut to the text', () => {
  expect(cutAtMarks('abc', ranges([-5, -2], [-1, 1], [2, 9]))).toEqual(['', 'a', 'b', 'c', '']);
});
