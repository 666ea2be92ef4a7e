import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casingsOf } from './casings.ts';
import { typedPattern } from './typed-pattern.ts';
import { decodeBytes, encodeBytes } from './utf8.ts';

test('casings are those that a regular expression finds among all of Unicode', () => {
  const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code)).join('');
  for (const letter of 'aIkSzßıİǅσθвᲀꭰ𞤀7') {
    expect(casingsOf(letter).toSorted(), letter).toEqual(everything.match(new RegExp(letter, 'giu')).sort());
  }
});

test('any bytes survive being a string', () => {
  const byte = fc.constantFrom(0, 0x41, 0x80, 0x9f, 0xbb, 0xbf, 0xc3, 0xed, 0xef, 0xf0, 0xff);
  fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      expect([...encodeBytes(decodeBytes(Uint8Array.from(bytes)))]).toEqual(bytes);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('ids are read as people type them, and only for a token index', () => {
  for (const typed of ['464 7', '464,7', ' [464, 7] '])
    expect(typedPattern(typed, 'tokens')).toEqual([464, 7]);
  for (const typed of ['the 7', '-7', '4.5']) expect(typedPattern(typed, 'tokens')).toBe(typed);
  expect(typedPattern('464 7', 'text')).toBe('464 7');
});
