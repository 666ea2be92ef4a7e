import { memorySource } from '@suffixmill/corpus';
import { verifyShardFile } from '@suffixmill/format';
import { keys, listAll, openStore } from '@suffixmill/store';
import { temporaryFolder } from '@suffixmill/testing';
import { afterAll, expect, test } from 'vitest';
import { readPart } from '../read/read-part.ts';
import { flipMiddleBit, prose } from '../testing/corpora.ts';
import { checkBudget } from './budget.ts';
import { Builder } from './builder.ts';

const builder = new Builder({ threads: 2 });
afterAll(() => builder.close());

async function stage(text) {
  const store = openStore(temporaryFolder());
  const request = { store: store.location };
  const onShard = (staged) => void Object.assign(request, { staged });
  const part = { first: 0, end: 1, bytes: text.length };
  await readPart({ sources: [memorySource('a.txt', text)], part, options: {}, store, prefix: 's', onShard });
  return { store, request };
}

test('a shard that the store has is reused, unless it has been damaged', async () => {
  const { store, request } = await stage(prose(20_000));
  const { entry, reused } = await builder.build(request);
  const path = store.localPath(keys.shard(entry.file));
  expect(reused).toBe(false);
  expect(await builder.build(request)).toMatchObject({ entry, reused: true });

  flipMiddleBit(path);
  expect(await builder.build(request)).toMatchObject({ entry, reused: false });
  expect(await verifyShardFile(path)).toEqual(entry);
});

test('staged text that is damaged or lost gives an error, and no shard', async () => {
  const { store, request } = await stage(prose(20_000));
  flipMiddleBit(store.localPath(request.staged.key));
  await expect(builder.build(request)).rejects.toMatchObject({ code: 'corrupt_index' });
  await store.remove(request.staged.key);
  await expect(builder.build(request)).rejects.toMatchObject({ code: 'not_found' });
  expect(await listAll(store, 'shards/')).toEqual([]);
});

test('a cancelled build leaves no shard, and the next one works', async () => {
  const { store, request } = await stage(prose(400_000));
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === 'sort' && controller.abort(new Error('enough'));
  await expect(builder.build(request, { signal: controller.signal, onProgress })).rejects.toThrow('enough');
  expect(await listAll(store, 'shards/')).toEqual([]);
  expect((await builder.build(request)).entry.symbols).toBe(400_000);
});

const M = 2 ** 20;
const lines = { width: 1, symbols: 128 * M, documents: M, longest: 1000 };

test('a budget that is too small is answered with a shard size that fits', () => {
  const memory = 800 * M;
  expect(() => checkBudget([lines], { threads: 2, memory })).toThrow(
    /Pass --shard-size 32M, or raise --memory/,
  );
  expect(() => checkBudget([{ ...lines, symbols: 32 * M }], { threads: 2, memory })).not.toThrow();
});

test('if one document is too large for the budget, the answer is the budget that it needs', async () => {
  const shards = [lines, { width: 1, symbols: 100 * M, documents: 1, longest: 100 * M }];
  const check = async (staged, memory) => checkBudget(staged, { threads: 2, memory });
  const { message } = await check(shards, 500 * M).catch((error) => error);
  const advised = Number(/Pass --memory (\d+)M with --shard-size 1M/.exec(message)[1]) * M;
  const recut = [...Array(128).fill({ ...lines, symbols: M, documents: 8192 }), shards[1]];
  await expect(check(recut, advised)).resolves.toBeUndefined();
  await expect(check(recut, advised - M)).rejects.toThrow('No shard size would fit');
});
