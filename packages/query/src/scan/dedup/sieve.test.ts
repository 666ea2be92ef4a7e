import { expect, test } from 'vitest';
import { noise } from '../testing/corpora.ts';
import { clearedBit, Sieve, sieveArrays, sieveBytes } from './sieve.ts';

const STRETCH = 256;

test.each([
  { shards: 3, passages: 40, window: 24, leastShare: 0.3 },
  { shards: 3, passages: 40, window: 100, leastShare: 0.8 },
  { shards: 300, passages: 2, window: 100, leastShare: 0.6 },
])('clears no shared window of $window in $shards shards, and most others', (shape) => {
  const { shards, passages, window, leastShare } = shape;
  // Every other passage is in all shards, and is barely longer than a window.
  const passage = (shard: number, i: number) =>
    i % 2 === 0 ? noise(600 + shard, 1000 + shard * passages + i) : noise(window + (i % 16), i);
  const documents = Array.from({ length: shards }, (_, shard) =>
    Array.from({ length: passages }, (_, i) => passage(shard, i)).join(''),
  );
  const texts = documents.map((document) => Buffer.from(document));
  const buffer = new SharedArrayBuffer(texts.reduce((sum, { length }) => sum + sieveBytes(length), 0));
  const arrays = sieveArrays(buffer, texts);
  const sieve = new Sieve(texts, arrays, window);
  for (const step of ['claim', 'clear'] as const) {
    for (const [shard, { length }] of texts.entries()) {
      for (let at = 0; at < length; at += STRETCH) sieve[step](shard, at, Math.min(at + STRETCH, length));
    }
  }

  const places = new Map<string, { shard: number; cleared: number }[]>();
  for (const [shard, document] of documents.entries()) {
    for (let at = 0; at + window <= document.length; at++) {
      const text = document.slice(at, at + window);
      if (!places.has(text)) places.set(text, []);
      places.get(text)?.push({ shard, cleared: clearedBit(arrays.cleared[shard], at) });
    }
  }
  const isShared = (list: { shard: number }[]) => list.some(({ shard }) => shard !== list[0].shard);
  const shared = [...places.values()].filter(isShared).flat();
  const own = [...places.values()].filter((list) => !isShared(list)).flat();
  expect(shared.length).toBeGreaterThan(shards);
  expect(shared.filter(({ cleared }) => cleared)).toEqual([]);
  expect(own.filter(({ cleared }) => cleared).length / own.length).toBeGreaterThan(leastShare);
});
