import { SuffixmillError } from '@suffixmill/core';
import type { JobQueue, QueueOptions } from './client/job-queue.ts';
import type { RunningWorker, WorkerOptions } from './worker/options.ts';

export type {
  DedupJobOptions,
  JobOptions,
  JobQueue,
  QueueOptions,
  SubmitInput,
  SubmitOptions,
  SubscribeOptions,
  Upload,
  WaitOptions,
} from './client/job-queue.ts';
export * from './types.ts';
export type { Log, RunningWorker, WorkerOptions } from './worker/options.ts';

/** Connects to the queue. Fails within seconds, as `unavailable`, if no Redis answers. */
export async function connectQueue(_options: QueueOptions): Promise<JobQueue> {
  throw new SuffixmillError('unavailable', 'this build has no queue.');
}

/** Starts a worker in this process, and resolves once it takes work. Its heavy work runs in threads. */
export async function startWorker(_options: WorkerOptions): Promise<RunningWorker> {
  throw new SuffixmillError('unavailable', 'this build has no queue.');
}
