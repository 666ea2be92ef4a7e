import { DocumentFinder } from '@suffixmill/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryDocuments, joinDocuments, naiveArrays } from '../../../../core/src/testing/index.ts';
import { memoryIndex, shardContent } from '../../../../format/src/testing/index.ts';
import { noise } from '../testing/corpora.ts';
import { CommonPrefixes } from './common-prefixes.ts';
import { mergeStreams } from './merge.ts';
import { ShardStream } from './shard-stream.ts';
import { cutIntoSlices } from './slices.ts';
import { FIELDS, LCP, POSITION, SHARD } from './suffix-stream.ts';

/** The arrays of the joined shards, from slices that are merged in the order that threads would claim them. */
async function merged(documents: (string | number[])[][], { slices = 1, depth = 1, gap = 512 }) {
  const index = await memoryIndex(
    documents.map((texts) => texts.map((text) => ({ text }))),
    { kind: 'binary' },
  );
  const stored = documents.map((_, number) => index.shard(number));
  const shards = stored.map(({ text, documentEnds, suffixArray, lcp }) => {
    return { text: text.read(), documents: new DocumentFinder(documentEnds.read()), suffixArray, lcp };
  });
  const texts = shards.map(({ text }) => text);
  const starts = [0];
  for (const text of texts) starts.push(starts[starts.length - 1] + text.length);
  const suffixArray = new Uint32Array(starts[texts.length]);
  const lcp = new Uint32Array(suffixArray.length);
  const prefixes = new CommonPrefixes(texts, gap);
  const streams = shards.map((shard, number) => new ShardStream(shard, number));
  const order = mergeStreams(streams, prefixes);
  const cut = cutIntoSlices(stored, slices, depth);
  for (let { rank, leaves } of cut) {
    for (const [number, stream] of streams.entries()) stream.seek(leaves[number]);
    for (let size = order.read(); size > 0; size = order.read()) {
      for (let i = 0; i < size; i += FIELDS, rank++) {
        suffixArray[rank] = starts[order.batch[i + SHARD]] + order.batch[i + POSITION];
        lcp[rank] = order.batch[i + LCP];
      }
    }
  }
  return { suffixArray, lcp, cuts: cut.map(({ rank }) => rank), compared: prefixes.compared };
}

test('the merged order is that of one suffix array, however it is sliced', async () => {
  const options = fc.record({
    slices: fc.integer({ min: 1, max: 9 }),
    depth: fc.integer({ min: 1, max: 5 }),
    gap: fc.constantFrom(1, 2, 8),
  });
  const property = fc.asyncProperty(
    arbitraryDocuments([0, 1, 255], 30),
    fc.nat(31),
    options,
    async (all, joins, how) => {
      const shards: number[][][] = [];
      for (const [i, document] of all.entries()) {
        if (i > 0 && (joins >> i) & 1) shards[shards.length - 1].push(document);
        else shards.push([document]);
      }
      const { suffixArray, lcp, cuts } = await merged(shards, how);
      const { text, documentEnds } = joinDocuments(all, 1);
      const expected = naiveArrays(text, documentEnds);
      for (const rank of cuts) {
        expect(expected.lcp[rank]).toBeLessThan(how.depth);
        expected.lcp[rank] = 0;
      }
      expect({ suffixArray, lcp }).toEqual({ suffixArray: expected.suffixArray, lcp: expected.lcp });
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 150 });
});

const SIZE = 100_000;
const original = noise(SIZE);

function fibonacci(length: number): string {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

const withChanges = (every: number) => original.replace(new RegExp(`(.{${every}}).`, 'g'), '$1-');
const thueMorse = Array.from({ length: SIZE }, (_, i) => i.toString(2).replaceAll('0', '').length % 2).join(
  '',
);

test.each([
  ['two copies', [original, original]],
  ['copies with changes', [original, withChanges(30_000), withChanges(7000), original.slice(333)]],
  ['runs', ['a'.repeat(SIZE), `${'a'.repeat(SIZE / 3)}b`, `${'a'.repeat(SIZE)}c`]],
  ['periodic text', [noise(1000).repeat(100), noise(1000).repeat(77).slice(5), `${noise(1000).repeat(50)}~`]],
  ['a Fibonacci word', [fibonacci(2 * SIZE).slice(0, SIZE), fibonacci(2 * SIZE).slice(SIZE)]],
  ['a Thue-Morse word', [thueMorse, thueMorse.slice(12_345)]],
])('%s in different shards: the text is read a bounded number of times', async (_, documents) => {
  const gap = 16;
  const { suffixArray, lcp, compared } = await merged(
    documents.map((document) => [document]),
    { slices: 8, depth: 1, gap },
  );
  const whole = shardContent(documents.map((text) => ({ text })));
  expect(Buffer.from(suffixArray.buffer).equals(Buffer.from(whole.suffixArray.slice().buffer))).toBe(true);
  expect(Buffer.from(lcp.buffer).equals(Buffer.from(whole.lcp.buffer))).toBe(true);
  // Reading every comparison to its end would take some 25,000 symbols a suffix.
  expect(compared / suffixArray.length).toBeLessThan(4 * gap);
});
