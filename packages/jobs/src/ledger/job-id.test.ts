import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isJobId, newJobId, tickOf } from './job-id.ts';

test('ids hold their tick, and sort as strings in its order', () => {
  const tick = fc.integer({ min: 0, max: Date.UTC(5000, 0) });
  const sortsByTick = fc.property(tick, tick, (a, b) => {
    const [first, second] = [newJobId(a), newJobId(b)];
    expect([isJobId(first), tickOf(first)]).toEqual([true, a]);
    if (a !== b) expect(first < second).toBe(a < b);
  });
  fc.assert(sortsByTick, { seed: 1 });
});
