import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MINIMA_BLOCK, minimaLevelStarts } from '../shard/minima.ts';
import { encodeShard, memoryFile, memoryIndex, shardContent } from '../testing/index.ts';
import { PageCache } from './page-cache.ts';
import { Shard } from './shard.ts';

const COLUMNS = ['text', 'documentEnds', 'suffixArray', 'lcp', 'children'] as const;

async function reopen(content, cacheBytes = 2 ** 20) {
  return new Shard(memoryFile('a.shard', (await encodeShard(content)).bytes), new PageCache(cacheBytes));
}

function noise(length, below, seed = 1) {
  return Uint32Array.from({ length }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  });
}

const firstDifference = (found, expected) =>
  found.length === expected.length ? expected.findIndex((value, i) => value !== found[i]) : 'length';

test.each([1, 2, 4] as const)('a shard of %i-byte symbols reads back as it was written', async (width) => {
  const document = fc.record({
    text: fc.array(fc.constantFrom(0, 1, 2 ** (8 * width) - 1), { maxLength: 90, size: 'max' }),
    name: fc.string({ unit: 'grapheme' }),
    record: fc.string(),
  });
  const property = fc.asyncProperty(fc.array(document, { minLength: 1, maxLength: 6 }), async (documents) => {
    const content = shardContent(documents, width);
    const shard = await reopen(content);
    for (const name of COLUMNS) {
      expect(shard[name].read()).toEqual(content[name]);
      expect(content[name].map((_, i) => shard[name].get(i))).toEqual(content[name]);
    }
    for (const [number, { text, name, record }] of documents.entries()) {
      expect([shard.name(number), Buffer.from(shard.record(number)).toString()]).toEqual([name, record]);
      if (text.length > 0) expect(shard.documentAt(shard.documentStart(number))).toBe(number);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('every width of packed entry and every range comes back, through a cache of a few pages', async () => {
  const content = shardContent([{ text: noise(300_001, 4) }]);
  content.lcp = noise(300_001, 2 ** 31).map((value, i) => (i % 2048 < 64 ? 0 : value >>> ((i >>> 6) % 32)));
  const shard = await reopen(content, 0);
  const shared = new Uint32Array(new SharedArrayBuffer(4 * 300_010));
  for (const name of ['suffixArray', 'lcp', 'children'] as const) {
    expect(firstDifference(shard[name].read(), content[name])).toBe(-1);
    expect(noise(5000, 300_001).filter((i) => shard[name].get(i) !== content[name][i])).toHaveLength(0);
    for (const [i, start] of noise(60, 300_001, 7).entries()) {
      const end = Math.min(start + Math.floor(1.25 ** i) - 1, 300_001);
      const found = shard[name].read(start, end, shared.subarray(3));
      expect(firstDifference(found, content[name].subarray(start, end))).toBe(-1);
    }
  }
});

test.each([
  ['one document', [20_403]],
  ['short and empty documents', noise(3000, 6)],
  ['long documents among short ones', [0, 32, 1, 31, 836, 0, 270_000, 3, 1, 1, ...Array(20).fill(125), 0]],
])('the pyramids of %s hold the minima that their definition gives', async (_, lengths) => {
  const content = shardContent(Array.from(lengths, (length, i) => ({ text: noise(length, 3, i) })));
  const shard = await reopen(content);
  const latest = new Map();
  const previous = content.suffixArray.map((position, leaf) => {
    const document = content.documentEnds.findIndex((end) => end > position);
    const before = latest.get(document) ?? 0;
    latest.set(document, leaf + 1);
    return before;
  });
  const pyramid = (values) => {
    if (values.length <= 1) return [];
    const level = Array.from({ length: Math.ceil(values.length / MINIMA_BLOCK) }, (_, block) =>
      Math.min(...values.slice(block * MINIMA_BLOCK, (block + 1) * MINIMA_BLOCK)),
    );
    return [...level, ...pyramid(level)];
  };
  expect(minimaLevelStarts(20_403)).toEqual([0, 160, 162, 163]);
  expect([...shard.positionMinima.read()]).toEqual(pyramid(content.suffixArray));
  expect([...shard.previousMinima.read()]).toEqual(pyramid(previous));
});

test('opening reads only the two ends of a file, and an entry only its own blocks', async () => {
  const file = memoryFile('a.shard', (await encodeShard(shardContent([{ text: noise(200_000, 26) }]))).bytes);
  let bytesRead = 0;
  const read = (into, position) => {
    bytesRead += into.length;
    file.read(into, position);
  };
  const shard = new Shard({ ...file, read }, new PageCache());
  expect(bytesRead).toBeLessThan(17_000);
  bytesRead = 0;
  shard.suffixArray.get(100_000);
  shard.suffixArray.get(100_001);
  expect(bytesRead).toBeLessThanOrEqual(2 * 4096);
});

test('documents are numbered across shards', async () => {
  const index = await memoryIndex([[{ text: 'ab' }, { text: '' }], [{ text: 'cde', name: 'third' }]]);
  expect(index.manifest).toMatchObject({ kind: 'text', documents: 3, symbols: 5 });
  expect(index.firstDocuments).toEqual([0, 2, 3]);
  expect(index.shard(1).name(0)).toBe('third');
});
