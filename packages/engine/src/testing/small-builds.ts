import { expect } from 'vitest';
import { joinDocuments, naiveArrays } from '../../../core/src/testing/index.ts';
import { Pool } from '../pool/pool.ts';

/** A group of three is a giant, a key is one bit, and a block is two slots. */
export const TINY = {
  leastSymbols: 2,
  taskItems: 2,
  pieceItems: 1,
  splitters: 2,
  keyBits: 1,
  blockSlots: 2,
  shallowSymbols: 2,
};

export const SMALL = {
  ...TINY,
  taskItems: 16,
  pieceItems: 4,
  splitters: 4,
  keyBits: 5,
  blockSlots: 8,
  shallowSymbols: 5,
};

/** Runs the pool's tasks in this thread, which is quick enough for tens of thousands of builds. */
export class PoolInThisThread extends Pool {
  async start() {}

  async share(step) {
    return [this.hand.work({ ...step, seat: step.taskCount % this.threads })];
  }
}

export function requestFor(documents, width, more = {}) {
  const { text, documentEnds } = joinDocuments(documents, width);
  return { width, documentEnds, load: (into) => into.set(text), ...more };
}

export function expectArrays(built, documentEnds, oracle = naiveArrays) {
  const expected = oracle(built.text, documentEnds);
  for (const name of ['suffixArray', 'lcp', 'children']) {
    const wrong = built[name].findIndex((value, i) => value !== expected[name][i]);
    if (wrong < 0 && built[name].length === expected[name].length) continue;
    const where = `${name}[${wrong}] of ${built.text.slice(0, 200)} cut at ${documentEnds.slice(0, 20)}`;
    expect(built[name].slice(wrong, wrong + 20), where).toEqual(expected[name].slice(wrong, wrong + 20));
  }
}
