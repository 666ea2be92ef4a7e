import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RUNTIME_BYTES } from '../../limits/memory-limit.ts';
import type { OpenedIndex } from '../../opened-index.ts';
import { openedIndexOf } from '../../testing/index.ts';
import type { Progress } from '../../types.ts';
import { common, repeats, stats } from '../index.ts';
import { deduplicated, EAGER, noise } from '../testing/corpora.ts';
import { Budget, type TunedOptions } from './budget.ts';

/** Documents of shared passages, so that there are repeats of all lengths within and between them. */
const DOCUMENTS = Array.from({ length: 24 }, (_, document) =>
  Array.from({ length: 12 }, (_, i) => noise(40 + i * 30, 1 + ((document * (i + 1)) % 41), 'abc')).join('ж'),
);

const QUESTIONS: Record<string, (index: OpenedIndex, options: TunedOptions) => Promise<unknown>> = {
  repeats: (index, options) => repeats(index, { ...options, by: 'count', minLength: 4, limit: 3000 }),
  common: (index, options) => common(index, { ...options, minDocs: 5 }),
  stats,
  dedup: (index, options) => deduplicated(index, { ...options, minLength: 25 }),
};

const whole = await openedIndexOf(DOCUMENTS);
const sharded = await openedIndexOf(DOCUMENTS, { shards: 7 });

describe.each(Object.entries(QUESTIONS))('%s', (name, ask) => {
  test('three threads on seven shards answer as one does on one, and progress runs up to 1', async () => {
    const fractions: number[] = [];
    const onProgress = ({ fraction }: Progress) => fractions.push(fraction);
    expect(await ask(sharded, { threads: 3, tuning: EAGER, onProgress })).toEqual(
      await ask(whole, { threads: 1 }),
    );
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions[0]).toBeLessThan(0.1);
    expect(fractions.at(-1)).toBe(1);
  });

  test('too little memory is refused before any work, with an amount that is enough', async () => {
    const seen: Progress[] = [];
    const error = await ask(sharded, { memory: 4096, onProgress: (step) => seen.push(step) }).catch((e) => e);
    expect(error).toMatchObject({
      code: 'limit_exceeded',
      message: expect.stringContaining(`${name} needs`),
    });
    expect(seen).toEqual([]);
    const memory = Number(/--memory (\d+)M/.exec((error as Error).message)?.[1]) * 2 ** 20;
    expect(await ask(sharded, { memory })).toEqual(await ask(whole, {}));
  });
});

test('dedup on threads, with room for few shards at a time', async () => {
  const tuning = { ...EAGER, checkpointGap: 1 };
  const index = await openedIndexOf(DOCUMENTS, { shards: 24 });
  const memory = new Budget('dedup', index.manifest, {}).baseBytes(1) + 2 ** 19;
  const options = { minLength: 25, keep: 'none', threads: 2 } as const;
  expect(await deduplicated(index, { ...options, memory, tuning })).toEqual(
    await deduplicated(whole, options),
  );
});

describe.each([1, 2])('on %i threads', (threads) => {
  test('a signal stops the scan', async () => {
    const stop = new AbortController();
    const fractions: number[] = [];
    const onProgress = ({ phase, fraction }: Progress) => {
      fractions.push(fraction);
      if (phase === 'scan') stop.abort();
    };
    const work = stats(sharded, { threads, tuning: EAGER, signal: stop.signal, onProgress });
    await expect(work).rejects.toMatchObject({ name: 'AbortError' });
    expect(fractions).toHaveLength(sharded.manifest.shards.length + 1);
  });

  test('a damaged suffix array is an error that names the file', async () => {
    const index = await openedIndexOf(DOCUMENTS, { shards: 2 });
    const path = join(index.files.shardFolder, index.manifest.shards[1].file);
    const bytes = readFileSync(path);
    const { suffixArray } = index.shard(1);
    bytes[bytes.indexOf(new Uint8Array(suffixArray.read(20_000, 20_008).buffer))] ^= 1;
    writeFileSync(path, bytes);
    await expect(stats(index, { threads, tuning: EAGER })).rejects.toMatchObject({
      code: 'corrupt_index',
      message: expect.stringContaining(path),
    });
  });
});

test('a run that nests more repeats than fit is refused, and is answered with more memory', async () => {
  const index = await openedIndexOf(['a'.repeat(400_000)]);
  await expect(repeats(index, { memory: RUNTIME_BYTES + 10 * 2 ** 20 })).rejects.toMatchObject({
    code: 'limit_exceeded',
    message: expect.stringContaining('--memory'),
  });
  const { repeats: found } = await repeats(index, { limit: 1, textLimit: 2 });
  expect(found).toEqual([{ text: 'aa', length: 399_999, count: 2, documents: 1 }]);
});
