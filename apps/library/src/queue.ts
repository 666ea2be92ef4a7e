import type { Queue } from '@suffixmill/jobs';

export type { Queue };

export interface QueueOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  redis: string;
  /** A folder or `s3://BUCKET/PREFIX`: the one that the workers use. Only watching and cancelling need none. */
  store?: string;
}

/**
 * Connects to the queue that the workers serve. The connection keeps the process alive until it is closed.
 *
 *     const queue = await connectQueue({ redis: 'redis://127.0.0.1:6379', store: './store' });
 *     const job = await queue.submit(['corpus.jsonl.gz'], { name: 'wiki' });
 *     const { state, index, error } = await queue.wait(job.id);
 *     await queue.close();
 */
export async function connectQueue({ redis, store }: QueueOptions): Promise<Queue> {
  return (await import('@suffixmill/jobs')).connectQueue({ redis, store });
}
