import { expect, test } from 'vitest';
import { formatBytes, formatDuration, formatShare } from './quantities.ts';

test('a duration carries into the next unit', () => {
  const seconds = [0.004, 0.9996, 12.34, 59.96, 125, 3599.6, 7190, 90_000];
  expect(seconds.map(formatDuration).join(', ')).toBe(
    '4 ms, 1 s, 12.3 s, 1 min, 2 min 5 s, 1 h, 2 h, 1 d 1 h',
  );
});

test('a share is 0% or 100% only if it is exactly that', () => {
  expect([0, 0.001, 0.29, 0.999, 1].map(formatShare)).toEqual(['0%', '<1%', '29%', '99%', '100%']);
});

test('sizes are in binary units', () => {
  expect([0, 1023, 1536, 2 ** 27].map(formatBytes)).toEqual(['0 B', '1023 B', '1.5 KiB', '128 MiB']);
});
