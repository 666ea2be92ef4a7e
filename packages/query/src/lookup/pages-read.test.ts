import { expect, test, vi } from 'vitest';
import { openedIndexOf } from '../testing/index.ts';
import { docs } from './docs.ts';
import { search } from './search.ts';

const MANY = 200_000;

test('the first hits and the documents of a common pattern take few of its leaves', async () => {
  const index = await openedIndexOf(['ab'.repeat(MANY / 2), 'none', 'ba'.repeat(MANY / 2)]);
  const { suffixArray } = index.shard(0);
  const [get, read] = [vi.spyOn(suffixArray, 'get'), vi.spyOn(suffixArray, 'read')];

  const found = search(index, 'a', { limit: 3 });
  expect([found.count, [...found.hits].map(({ offset }) => offset)]).toEqual([MANY, [0, 2, 4]]);
  expect([...docs(index, 'a', {}).documents].map(({ document }) => document)).toEqual([0, 2]);
  expect(read).not.toHaveBeenCalled();
  expect(get.mock.calls.length).toBeLessThan(MANY / 100);
});
