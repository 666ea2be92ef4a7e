import type { Symbols } from '@suffixmill/core';
import type { Share } from '../run/work.ts';
import { Sieve, sieveArrays } from './sieve.ts';

/** One of the sieve's two readings of the text. */
export interface SieveWork {
  kind: 'sieve';
  step: 'claim' | 'clear';
  sieve: SharedArrayBuffer;
  window: number;
}

/** A few milliseconds of work, and a whole number of words of the sieve's bits. */
const STRETCH = 2 ** 20;

export function* workOnSieve(
  { step, sieve, window }: SieveWork,
  texts: Symbols[],
  share: Share,
): Generator<void> {
  const reader = new Sieve(texts, sieveArrays(sieve, texts), window);
  // Starting a stretch costs a window, so it must hold many.
  const size = STRETCH * Math.ceil((8 * window) / STRETCH);
  const stretches = texts.flatMap(({ length }, shard) =>
    Array.from({ length: Math.ceil(length / size) }, (_, i) => [
      shard,
      i * size,
      Math.min((i + 1) * size, length),
    ]),
  );
  let done = 0;
  for (const [shard, start, end] of share.claim(stretches)) {
    reader[step](shard, start, end);
    done += end - start;
    share.report(done);
    yield;
  }
}
