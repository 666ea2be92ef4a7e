import { expect, it } from 'vitest';
import { requestedRange } from './range.ts';

it.each([
  ['bytes=3-', { start: 3, end: 10 }],
  ['bytes=0-0', { start: 0, end: 1 }],
  ['bytes=8-99', { start: 8, end: 10 }],
  ['bytes=-4', { start: 6, end: 10 }],
  ['bytes=-99', { start: 0, end: 10 }],
  ['bytes=0-1,4-5', undefined],
  ['bytes=-', undefined],
  [undefined, undefined],
])('reads %s', (header, range) => {
  expect(requestedRange(header, 10)).toEqual(range);
});

it.each(['bytes=10-', 'bytes=-0', 'bytes=5-4'])('refuses %s', (header) => {
  expect(() => requestedRange(header, 10)).toThrow(expect.objectContaining({ status: 416 }));
});
