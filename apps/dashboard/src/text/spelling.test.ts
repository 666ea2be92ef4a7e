import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeLine, readPattern, unescapeLine, withSigns } from './spelling.ts';

test('any pattern can be typed on one line', () => {
  const patterns = fc.string({ unit: fc.constantFrom('\\', 'n', 'r', 't', 'x', '\n', '\r', '\t', '"') });
  const property = fc.property(patterns, (pattern) => {
    expect(escapeLine(pattern)).not.toMatch(/[\n\r\t]/);
    expect(unescapeLine(escapeLine(pattern))).toBe(pattern);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(unescapeLine(String.raw`C:\data\d`)).toBe(String.raw`C:\data\d`);
});

test('what would not be seen gets a sign, and nothing else does', () => {
  expect(withSigns('é🍌\n\0\u202e\udcff')).toBe('é🍌↵\\x00\\u202e\\xff');
});

test('a token index takes ids, however they are set apart', () => {
  expect(readPattern('[464, 2068] 7', 'tokens')).toEqual([464, 2068, 7]);
  expect(readPattern('464 2068', 'text')).toBe('464 2068');
  expect(() => readPattern('-1', 'tokens')).toThrow('token ids');
});
