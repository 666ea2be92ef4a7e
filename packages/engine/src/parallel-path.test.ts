import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AWKWARD_SYMBOLS, arbitraryDocuments, everyText } from '../../core/src/testing/index.ts';
import { buildOnPool } from './parallel-path.ts';
import { expectArrays, PoolInThisThread, requestFor, SMALL, TINY } from './testing/small-builds.ts';
import { TUNING } from './tuning.ts';

const pool = new PoolInThisThread(3);

/** Builds, compares with brute force, and adds to `reached` each kernel that ran, with its level. */
async function check(documents, width, tuning, reached = new Set()) {
  const request = requestFor(documents, width, {
    onStep: ({ kernel, level }) => reached.add(`${kernel} ${level}`),
  });
  const shape = { symbols: request.documentEnds.at(-1), width, documents: documents.length };
  if (shape.symbols < tuning.leastSymbols) return;
  expectArrays(await buildOnPool(pool, request, shape, tuning), request.documentEnds);
}

test.each([
  [2, 14],
  [3, 9],
])('every string over %i letters up to length %i', async (letters, maxLength) => {
  const reached = new Set();
  for (const text of everyText(letters, maxLength)) await check([text], 1, TINY, reached);
  expect([...reached]).toEqual(expect.arrayContaining(['distribute 0', 'nameTriples 0', 'surveyGroups 1']));
});

test('every list of documents over two letters, up to 7 symbols and cuts', async () => {
  for (const text of everyText(3, 7)) {
    const documents = text.join('').split('2');
    await check(
      documents.map((digits) => Array.from(digits, Number)),
      1,
      TINY,
    );
  }
});

const SYMBOLS = [
  ['bytes', 1, AWKWARD_SYMBOLS[1]],
  ['16-bit tokens', 2, [0, 1, 255, 256, 257, 512]],
  ['32-bit tokens', 4, [0, 1, 256, 300, 7, 2]],
];

test.each(SYMBOLS)('random documents of %s, through several levels', async (_, width, symbols) => {
  const reached = new Set();
  const tunings = fc.constantFrom(TINY, SMALL, { ...SMALL, keyBits: 56 }, { ...TUNING, leastSymbols: 2 });
  await fc.assert(
    fc.asyncProperty(arbitraryDocuments(symbols, 60), tunings, (documents, tuning) =>
      check(documents, width, tuning, reached),
    ),
    { seed: width, numRuns: 300 },
  );
  expect([...reached]).toEqual(expect.arrayContaining(['mergeStripe 3', 'mergeGroups 3', 'writeRanks 3']));
});

test.each([2, 4])('the extreme token ids of %i bytes', async (width) => {
  await fc.assert(
    fc.asyncProperty(arbitraryDocuments(AWKWARD_SYMBOLS[width], 30), (documents) =>
      check(documents, width, SMALL),
    ),
    { seed: width, numRuns: 40 },
  );
});

test('runs of many lengths, rising and falling', async () => {
  const run = fc.tuple(fc.nat(2), fc.nat(90)).map(([symbol, length]) => Array(length).fill(symbol));
  const documents = fc.array(
    fc.array(run, { maxLength: 5 }).map((runs) => runs.flat()),
    { minLength: 1, maxLength: 3 },
  );
  const reached = new Set();
  await fc.assert(
    fc.asyncProperty(documents, fc.constantFrom(1, 2, 4), fc.constantFrom(TINY, SMALL), (...drawn) =>
      check(...drawn, reached),
    ),
    { seed: 5, numRuns: 400 },
  );
  expect([...reached].join()).toContain('fillLeap');
});
