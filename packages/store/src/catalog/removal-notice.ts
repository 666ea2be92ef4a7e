/**
 * Keeps clean-up from removing a shard under a job that has just reused it, with no lock.
 *
 * Clean-up posts a notice, looks at what is needed, removes a batch, and takes the notice down. A publisher
 * writes its manifest, waits out the notices that are up, and checks its files. Each writes before it looks, so
 * either clean-up sees the manifest, or the publisher sees what is gone before it makes a version visible.
 */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { SuffixmillError } from '@suffixmill/core';
import { listAll, type Store } from '../store.ts';
import { keys, NOTICES } from './layout.ts';

/** A notice this old was left by a killed process. A live one stops removing after half of this. */
const NOTICE_LIFE_MS = 120_000;
const POLL_MS = 100;

/** Runs `work` with a notice up. It must call `checkTime` before each removal. */
export async function underNotice(
  store: Store,
  work: (checkTime: () => void) => Promise<void>,
): Promise<void> {
  const key = keys.notice(randomUUID());
  const deadline = Date.now() + NOTICE_LIFE_MS / 2;
  await store.write(key, [], { durable: false });
  try {
    await work(() => {
      if (Date.now() < deadline) return;
      throw new SuffixmillError(
        'timeout',
        'the store is too slow to be cleaned safely now. Try again later.',
      );
    });
  } finally {
    await store.remove(key);
  }
}

/** Resolves once every removal that was under way has ended. */
export async function waitOutNotices(store: Store, signal?: AbortSignal): Promise<void> {
  const now = Date.now();
  for (const { key, modified } of await listAll(store, NOTICES)) {
    const expiry = Math.min(+modified, now) + NOTICE_LIFE_MS;
    while (Date.now() < expiry && (await store.stat(key))) await sleep(POLL_MS, undefined, { signal });
  }
}

export async function removeExpiredNotices(store: Store): Promise<void> {
  for (const { key, modified } of await listAll(store, NOTICES)) {
    if (key.endsWith('.notice') && +modified + NOTICE_LIFE_MS < Date.now()) await store.remove(key);
  }
}
