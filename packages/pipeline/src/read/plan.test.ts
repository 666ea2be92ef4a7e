import { gzipSync } from 'node:zlib';
import { memorySource } from '@suffixmill/corpus';
import { expect, test } from 'vitest';
import { countPartLines, planParts } from './plan.ts';

const K = 1024;
const lines = (bytes) => `${'x'.repeat(K - 1)}\n`.repeat(bytes / K);

test('small sources share a part, a large file of lines is split, and a compressed one is not', async () => {
  const sources = [
    memorySource('a', lines(100 * K)),
    memorySource('b', lines(400 * K)),
    memorySource('c', lines(100 * K)),
    memorySource('d', lines(1200 * K)),
    memorySource('e', lines(K)),
    memorySource('f.gz', gzipSync(lines(600 * K), { level: 0 })),
  ];
  const parts = await planParts(sources, { format: 'lines', shardSize: 64 * K });
  const ranged = parts.filter(({ range }) => range);
  expect(parts.filter(({ range }) => !range).map(({ first, end }) => [first, end])).toEqual([
    [0, 2],
    [2, 3],
    [4, 5],
    [5, 6],
  ]);
  expect(ranged.length).toBeGreaterThan(1);
  expect(ranged.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(1200 * K);

  const counts = await Promise.all(parts.map((part) => countPartLines(sources, part)));
  const linesIn = ({ start, end }) => Math.ceil(end / K) - Math.ceil(start / K);
  const isFollowed = (i) => parts[i + 1]?.first === parts[i].first;
  expect(counts).toEqual(parts.map(({ range }, i) => (isFollowed(i) ? linesIn(range) : 0)));
});
