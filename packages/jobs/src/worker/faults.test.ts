import { expect, test } from 'vitest';
import { backoffAfter, triesAllowed } from './faults.ts';
import { settingsOf } from './options.ts';

const settings = (options = {}) =>
  settingsOf({ redis: '', store: '', ...options }, { threads: 1, memory: 1 });

test('a step is tried again only if its fault may pass', () => {
  const codes = ['unavailable', 'io_error', 'internal', 'invalid_input', 'limit_exceeded'] as const;
  expect(codes.map((code) => triesAllowed(code, settings()))).toEqual([10, 3, 3, 1, 1]);
});

test('the pause doubles up to a minute, less a random quarter', () => {
  for (const [failures, longest] of [
    [1, 1000],
    [4, 8000],
    [999, 60_000],
  ]) {
    expect(backoffAfter(failures, settings())).toBeLessThanOrEqual(longest);
    expect(backoffAfter(failures, settings())).toBeGreaterThanOrEqual(0.75 * longest);
  }
});

test('a setting that is out of range is refused by name, and one that is undefined takes its default', () => {
  expect(() => settings({ lockTime: 0 })).toThrow('lockTime must be from 0.1');
  expect(settings({ lockTime: undefined }).lockTime).toBe(15);
});
