import { expect, test } from 'vitest';
import { parseCount, parseDuration, parsePort, parsePositive, parseSize } from './values.ts';

test.each([
  ['4096', 4096],
  ['64K', 65_536],
  ['128m', 2 ** 27],
  ['128MiB', 2 ** 27],
  ['1.5GB', 1.5 * 2 ** 30],
  ['1T', 2 ** 40],
])('the size %s is %i bytes', (text, bytes) => {
  expect(parseSize(text)).toBe(bytes);
});

test.each(['', '0', '-1', 'M', '12X', '1e3', '0x10', '1 2', '99999999T'])('"%s" is not a size', (text) => {
  expect(() => parseSize(text)).toThrow('such as 4096, 64K');
});

test.each(['', '-1', '1.5', '1e3', '12abc', '9007199254740993'])('"%s" is not a count', (text) => {
  expect(() => parseCount(text)).toThrow('whole number');
});

test('whole numbers keep to their range', () => {
  expect([parseCount('0'), parsePositive('1'), parsePort('65535')]).toEqual([0, 1, 65_535]);
  expect(() => parsePositive('0')).toThrow('1 or more');
  expect(() => parsePort('65536')).toThrow('from 0 to 65535');
});

test('a time is given in seconds, whatever its unit', () => {
  expect(['0', '90', '500ms', '1.5s', '5m', '2h', '7d'].map(parseDuration)).toEqual([
    0, 90, 0.5, 1.5, 300, 7200, 604_800,
  ]);
  for (const text of ['', '-1s', '1w', 'soon']) expect(() => parseDuration(text)).toThrow('Write a time');
});
