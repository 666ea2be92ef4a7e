import { expect, test } from 'vitest';
import { median, medians, once, takeTurns } from './rounds.ts';

test('a median orders by value, and lies between the middle two of an even number', () => {
  expect(median([10, 9, 100])).toBe(10);
  expect(median([4, 1, 100, 2])).toBe(3);
  expect(median([7])).toBe(7);
});

test('each number of a sample has a median of its own', () => {
  const samples = [
    { id: 'x', seconds: 3, phases: { sort: 1 } },
    { id: 'x', seconds: 1, phases: { sort: 2 } },
    { id: 'x', seconds: 2, phases: { sort: 9 } },
  ];
  expect(medians(samples)).toEqual({ id: 'x', seconds: 2, phases: { sort: 2 } });
});

test('an answer that changes between runs is not hidden by the others', () => {
  expect(() => medians([{ id: 'x' }, { id: 'y' }, { id: 'x' }])).toThrow('id differs from run to run');
});

test('contenders alternate, a slow one runs once, and a missing one has no samples', async () => {
  const order = [];
  const take = (name) => async () => ({ turn: order.push(name) });
  const samples = await takeTurns(
    { a: take('a'), slow: once(take('slow')), b: take('b'), gone: undefined },
    2,
  );
  expect(order).toEqual(['a', 'slow', 'b', 'a', 'b']);
  expect(Object.fromEntries(samples)).toEqual({
    a: [{ turn: 1 }, { turn: 4 }],
    slow: [{ turn: 2 }],
    b: [{ turn: 3 }, { turn: 5 }],
  });
});
