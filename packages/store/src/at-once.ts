/** How many small files are read or removed together, to hide a remote store's delay. */
export const SMALL_FILES_AT_ONCE = 16;

/** Runs `work` on up to `limit` items at a time. After a failure it starts no more, and lets the rest end. */
export async function forEachAtOnce<T>(
  items: Iterable<T> | AsyncIterable<T>,
  limit: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  try {
    for await (const item of items) {
      if (failures.length > 0) break;
      const task: Promise<unknown> = work(item)
        .catch((error) => failures.push(error))
        .finally(() => running.delete(task));
      running.add(task);
      if (running.size >= limit) await Promise.race(running);
    }
  } finally {
    await Promise.all(running);
  }
  if (failures.length > 0) throw failures[0];
}

/** Maps small files to what they hold, in order, and leaves out those for which `read` finds nothing. */
export async function readEach<T, R>(
  items: readonly T[],
  read: (item: T) => Promise<R | undefined>,
): Promise<R[]> {
  const results: (R | undefined)[] = [];
  await forEachAtOnce(items.entries(), SMALL_FILES_AT_ONCE, async ([i, item]) => {
    results[i] = await read(item);
  });
  return results.filter((result) => result !== undefined);
}
