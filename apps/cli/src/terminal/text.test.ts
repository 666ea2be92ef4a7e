import { expect, test } from 'vitest';
import { harmless, harmlessLines } from './harmless.ts';
import { formatBytes, formatCount, formatSeconds } from './quantities.ts';
import { table } from './table.ts';
import { clip } from './width.ts';

test('control characters and direction marks are spelled out, and all else stays', () => {
  expect(harmless('\x1b[2J\x9b\0\r\n\u202eé😀')).toBe(String.raw`\x1b[2J\x9b\0\r\n\u202eé😀`);
  expect(harmlessLines('a\tb\r\nc')).toBe('a\tb\\r\nc');
});

test('quantities are written for people', () => {
  expect([999, 1000, 2n ** 64n].map(formatCount)).toEqual(['999', '1,000', '18,446,744,073,709,551,616']);
  expect([0, 1023, 1536, 2 ** 30].map(formatBytes)).toEqual(['0 B', '1023 B', '1.5 KiB', '1.0 GiB']);
  expect([0.123, 59.7, 12_000].map(formatSeconds)).toEqual(['0.12 s', '1 min 0 s', '3 h 20 min']);
});

test('a table sets numbers to the right, and does not count colour as width', () => {
  const rows = [
    ['\x1b[1ma\x1b[22m', 1200, 'x'],
    ['bcd', 3, 'yz'],
  ];
  expect(table(rows)).toEqual(['\x1b[1ma\x1b[22m    1,200  x', 'bcd      3  yz']);
});

test.each([
  ['abcde', 'abcde'],
  ['abcdef', 'abcd…'],
  ['ab\x1b[31mcde\x1b[39m', 'ab\x1b[31mcde\x1b[39m'],
  ['ab\x1b[31mcdef\x1b[39mg', 'ab\x1b[31mcd\x1b[39m…'],
  ['a日本語', 'a日…'],
  ['abce\u0301😀', 'abce\u0301…'],
])('%j is clipped to five columns', (line, clipped) => {
  expect(clip(line, 5)).toBe(clipped);
});
