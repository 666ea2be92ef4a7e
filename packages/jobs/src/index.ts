export type {
  DedupJobOptions,
  JobQueue,
  SubmitInput,
  SubmitOptions,
  SubscribeOptions,
  Upload,
  WaitOptions,
} from './client/job-queue.ts';
export * from './types.ts';
