import { deepStrictEqual as same } from 'node:assert';
import { expect, test } from 'vitest';
import { compareSymbols, KINDS, testEveryKind } from '../testing/kinds.ts';
import { everyText } from '../testing/texts.ts';
import { burrowsWheeler, inverseBurrowsWheeler } from './burrows-wheeler.ts';
import { countPalindromes, longestPalindrome } from './palindromes.ts';
import { minimalRotation } from './rotation.ts';

function expectBruteForce({ fromCharacters }, characters) {
  const text = fromCharacters(characters);
  const positionOf = (index) => fromCharacters(characters.slice(0, index)).length;

  const rotations = characters
    .map((_, start) => ({ start, row: [...characters.slice(start), ...characters.slice(0, start)] }))
    .sort((a, b) => compareSymbols(a.row, b.row));
  same(minimalRotation(text), positionOf(rotations[0]?.start ?? 0));
  const transformed = burrowsWheeler(text);
  same(transformed.text, fromCharacters(rotations.map(({ row }) => row.at(-1))));
  same(
    transformed.index,
    Math.max(
      0,
      rotations.findIndex(({ start }) => start === 0),
    ),
  );
  same(inverseBurrowsWheeler(transformed), text);

  const palindromes = characters
    .flatMap((_, start) =>
      characters.slice(start).map((_, i) => ({ start, word: characters.slice(start, start + i + 1) })),
    )
    .filter(({ word }) => word.every((character, i) => character === word.at(-1 - i)));
  const { start, word } = palindromes.reduce((a, b) => (b.word.length > a.word.length ? b : a), {
    start: 0,
    word: [],
  });
  const longest = fromCharacters(word);
  same(longestPalindrome(text), { text: longest, offset: positionOf(start), length: longest.length });
  same(countPalindromes(text), palindromes.length);
}

testEveryKind('rotations, transforms and palindromes', ({ kind, characters }) => {
  for (const text of characters) expectBruteForce(kind, text);
  expectBruteForce(kind, [...characters[0], ...characters[0], ...characters[0]]);
});

test.each([
  [2, 12],
  [3, 7],
])('every string over %i letters up to length %i', (letters, maxLength) => {
  for (const text of everyText(letters, maxLength)) expectBruteForce(KINDS[0], [...text]);
});

test('the inverse takes exactly the transforms', () => {
  const transforms = new Set(Array.from(everyText(2, 8), (text) => String(burrowsWheeler(text).text)));
  for (const text of everyText(2, 8)) {
    const invert = () => inverseBurrowsWheeler({ text, index: text.length >> 1 });
    if (transforms.has(String(text))) expect(burrowsWheeler(invert()).text).toEqual(text);
    else expect(invert).toThrow('not the Burrows-Wheeler transform');
  }
});

test('lone surrogates come back, unless the transform would join them', () => {
  expect(inverseBurrowsWheeler(burrowsWheeler('a\ud83db'))).toBe('a\ud83db');
  expect(() => burrowsWheeler('\ud83da\ude00b')).toThrow('lone surrogates');
});
