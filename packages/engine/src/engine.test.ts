import { buildChildTable, buildLcp, sortSuffixes } from '@suffixmill/core';
import { afterAll, describe, expect, test } from 'vitest';
import { Engine, memoryNeeded } from './engine.ts';
import { LARGE_TEXTS } from './testing/large-texts.ts';
import { expectArrays, requestFor, SMALL } from './testing/small-builds.ts';
import { TUNING } from './tuning.ts';

/** Core's algorithms share no code with the kernels, and their own tests hold them to brute force. */
function plainArrays(text, documentEnds) {
  const suffixArray = sortSuffixes(text, documentEnds);
  const lcp = buildLcp(text, documentEnds, suffixArray);
  return { suffixArray, lcp, children: buildChildTable(lcp) };
}

const engine = new Engine({ threads: 2 });
afterAll(() => engine.close());

const prose = (more = {}) => requestFor(LARGE_TEXTS.prose.make(300_000), 1, more);

describe('with the real tuning, one engine builds', () => {
  test.each(Object.entries(LARGE_TEXTS))('%s', async (_, { make, width }) => {
    const request = requestFor(make(500_000), width);
    const built = await engine.build(request);
    expect(built.algorithm).toBe('dc3');
    expectArrays(built, request.documentEnds, plainArrays);
  });
});

test.each([1, 2, 3, 8])('%i threads give the same arrays, with many small tasks', async (threads) => {
  const tuning = { ...SMALL, taskItems: 256, pieceItems: 64, splitters: 16, keyBits: 12, blockSlots: 128 };
  const crowd = new Engine({ threads, tuning });
  crowd.start();
  try {
    for (const { make, width } of Object.values(LARGE_TEXTS)) {
      const request = requestFor(make(6000), width);
      expectArrays(await crowd.build(request), request.documentEnds, plainArrays);
    }
  } finally {
    await crowd.close();
  }
});

test.each([
  ['a short text', () => requestFor([[2, 1, 2, 1]], 1)],
  ['no text', () => requestFor([[], []], 1)],
  ['a text for which it is asked', () => prose({ algorithm: 'sais' })],
  ['token ids too large for a table', () => requestFor([Array(TUNING.leastSymbols).fill(2 ** 32 - 1)], 4)],
])('SA-IS sorts %s', async (_, makeRequest) => {
  const request = makeRequest();
  const built = await engine.build(request);
  expect(built.algorithm).toBe('sais');
  expectArrays(built, request.documentEnds, plainArrays);
});

test('progress never falls, and each array is handed over before the next phase', async () => {
  const events = [];
  const fractions = [];
  await engine.build(
    prose({
      onArray: (name) => events.push(name),
      onProgress({ phase, fraction }) {
        if (!events.includes(`${phase} phase`)) events.push(`${phase} phase`);
        fractions.push(fraction);
      },
    }),
  );
  expect(events).toEqual(['sort phase', 'suffixArray', 'lcp phase', 'lcp', 'tree phase', 'children']);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

test.each(['takeCensus', 'seedBuckets', 'compareNeighbours'])(
  'an abort after %s ends the build, and spoils no later one',
  async (lastKernel) => {
    const controller = new AbortController();
    const onStep = ({ kernel }) => kernel === lastKernel && setImmediate(() => controller.abort('stopped'));
    await expect(engine.build(prose({ signal: controller.signal, onStep }))).rejects.toBe('stopped');
    const request = prose();
    expectArrays(await engine.build(request), request.documentEnds, plainArrays);
  },
);

test('a text that fails to load fails the build with its own error', async () => {
  const load = () => Promise.reject(new Error('the disk is gone'));
  await expect(engine.build(prose({ load }))).rejects.toThrow('the disk is gone');
});

test('a human chromosome takes the parallel path, in under 16 bytes a symbol', () => {
  const shape = { symbols: 250_000_000, width: 1, documents: 1 };
  expect(memoryNeeded(shape, 'dc3', 2)).toBeLessThan(16 * shape.symbols);
  expect(memoryNeeded(shape, 'sais', 2)).toBeGreaterThan(16 * shape.symbols);
});
