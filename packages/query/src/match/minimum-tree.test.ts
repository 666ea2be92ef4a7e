import { expect, test } from 'vitest';
import { randomText } from '../testing/brute-force.ts';
import { MinimumTree } from './minimum-tree.ts';

test.each([1, 16, 17, 256, 700])('minima and nearest smaller values among %i equal a scan', (length) => {
  const values = Array.from(randomText(`${'9'.repeat(150)}8887650`, length, length), Number);
  const tree = new MinimumTree(Uint32Array.from(values));
  const indexes = [...values.keys()];
  for (const bound of [0, 1, 7, 9]) {
    expect(indexes.map((i) => [tree.previousUnder(i, bound), tree.nextUnder(i + 1, bound)])).toEqual(
      indexes.map((i) => [
        values.findLastIndex((value, j) => j <= i && value < bound),
        [...values, -1].findIndex((value, j) => j > i && value < bound),
      ]),
    );
  }
  for (const span of [0, 5, 40, length]) {
    expect(indexes.map((i) => tree.least(i, Math.min(i + span, length)))).toEqual(
      indexes.map((i) => Math.min(...values.slice(i, i + span))),
    );
  }
});
