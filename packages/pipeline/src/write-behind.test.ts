import { setImmediate as letEventsRun } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { writeBehind } from './write-behind.ts';

const LENGTHS = [5, 0, 2 ** 20, 3 * 2 ** 20 + 1, 700_000, 700_000, 1];

async function* lent() {
  const memory = Buffer.alloc(Math.max(...LENGTHS));
  for (const [i, length] of LENGTHS.entries()) yield memory.subarray(0, length).fill(i);
}

test('a chunk holds while the next is made', async () => {
  const written = [];
  for await (const chunk of writeBehind(lent())) {
    await letEventsRun();
    await letEventsRun();
    written.push(Buffer.from(chunk));
  }
  const expected = Buffer.concat(LENGTHS.map((length, i) => Buffer.alloc(length, i)));
  expect(Buffer.concat(written).equals(expected)).toBe(true);
});

test('an error that comes up ahead of the writer reaches it', async () => {
  async function* failing() {
    yield* lent();
    throw new Error('broken input');
  }
  const write = async () => {
    for await (const _ of writeBehind(failing())) await letEventsRun();
  };
  await expect(write()).rejects.toThrow('broken input');
});
