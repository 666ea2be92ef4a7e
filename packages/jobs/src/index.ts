import type { JobQueue, QueueOptions } from './client/job-queue.ts';
import type { RunningWorker, WorkerOptions } from './worker/options.ts';

export type { CleanOptions, CleanReport } from '@suffixmill/store';
export type {
  DedupJobOptions,
  JobOptions,
  JobQueue,
  JobService,
  Queue,
  QueueOptions,
  SubmitInput,
  SubmitOptions,
  SubscribeOptions,
  Upload,
  WaitOptions,
} from './client/job-queue.ts';
export * from './types.ts';
export type { Log, RunningWorker, WorkerOptions } from './worker/options.ts';

// BullMQ is slow to load, so these two load it on first use.

/** Connects to the queue. Fails within seconds, as `unavailable`, if no Redis answers. */
export async function connectQueue(options: QueueOptions): Promise<JobQueue> {
  return (await import('./client/redis-queue.ts')).connectQueue(options);
}

/** Starts a worker in this process, and resolves once it takes work. Its heavy work runs in threads. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  return (await import('./worker/worker.ts')).startWorker(options);
}
