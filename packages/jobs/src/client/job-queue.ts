import type { ListOptions, ReadOptions } from '@suffixmill/corpus';
import type { Algorithm } from '@suffixmill/engine';
import type { DedupOptions } from '@suffixmill/query';
import type { CleanOptions, CleanReport } from '@suffixmill/store';
import type { Queue as BullQueue } from 'bullmq';
import type {
  Job,
  JobDetail,
  JobFilter,
  JobPage,
  Publication,
  QueueMetrics,
  RedisHealth,
  WorkerStatus,
} from '../types.ts';

export interface QueueOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  redis: string;
  /** A folder or `s3://BUCKET/PREFIX`: the one that the workers use. Only watching and cancelling need none. */
  store?: string;
  /** With false, connecting succeeds while Redis is down, and calls work once it is up. Default: true. */
  requireRedis?: boolean;
}

/** A file that arrives as a stream. Its name picks the format and names its documents. */
export interface Upload {
  name: string;
  stream: AsyncIterable<Uint8Array>;
  /** It is read as a local build would: one from a `folder` is left out unless it is text. Default: `file`. */
  origin?: 'file' | 'folder' | 'pipe';
}

export type SubmitInput =
  /** Files, folders, `-` for standard input, and `s3://` objects. */
  | readonly string[]
  /** Each stream is read to its end before the next is asked for. */
  | { uploads: AsyncIterable<Upload> | Iterable<Upload> }
  | { documents: Iterable<{ name?: string; text: string }> };

/** The options of a local build that shape the result. Threads and memory are each worker's own affair. */
export interface JobOptions extends ReadOptions, ListOptions {
  /** Bytes of text in one shard. Default: 128 MiB. */
  shardSize?: number;
  /** Default: `dc3`. */
  algorithm?: Algorithm;
}

export interface SubmitOptions extends JobOptions {
  /** What the index is published as. */
  name: string;
  /** A second submit with the same key returns the first one's job, and reads no input. */
  idempotencyKey?: string;
  signal?: AbortSignal;
  /** Reports the copy of the inputs to the store. `total` is null for streams. */
  onUpload?(progress: { bytes: number; total: number | null }): void;
}

/** The options of a local `dedup` that shape the result. */
export type DedupShape = Pick<DedupOptions, 'minLength' | 'keep' | 'cut' | 'ranges'>;

export interface DedupJobOptions extends DedupShape {
  idempotencyKey?: string;
}

export interface WaitOptions {
  signal?: AbortSignal;
  onProgress?(job: Job): void;
}

export interface SubscribeOptions {
  /** The `cursor` of the last event handled, or `'0'` for every version in the store. Default: from now on. */
  after?: string;
  /** Only this name's events. Their cursors say nothing of other names. */
  name?: string;
  /** Ends the iteration, without an error. */
  signal?: AbortSignal;
}

/** What a connection to the queue and a client of a server both do. */
export interface JobService {
  /** Queues `dedup` on the current version of `name`. */
  submitDedup(name: string, options: DedupJobOptions): Promise<Job>;
  /** The JSON Lines that a published `dedup` job wrote. */
  result(id: string): Promise<AsyncIterable<Uint8Array>>;
  status(id: string): Promise<Job>;
  /** The job with its warnings and its timeline. */
  detail(id: string): Promise<JobDetail>;
  /** Resolves once the job is published, failed or cancelled: look at its `state`. It rides out an outage. */
  wait(id: string, options?: WaitOptions): Promise<Job>;
  cancel(id: string): Promise<Job>;
  /** Queues a failed or cancelled job again. It keeps its id, and the shards that it has built. */
  retry(id: string): Promise<Job>;
  jobs(filter?: JobFilter): Promise<JobPage>;
  workers(): Promise<WorkerStatus[]>;
  /** Every publication at least once, from the store where the stream no longer reaches back. It rides out an outage. */
  subscribe(options?: SubscribeOptions): AsyncIterable<Publication>;
  /** Whether Redis answers, and whether it could lose jobs. */
  health(): Promise<RedisHealth>;
}

/** A connection to the queue. While Redis is down, calls fail at once as `unavailable`. */
export interface Queue extends JobService {
  /** Copies the inputs to the store and queues the job. */
  submit(input: SubmitInput, options: SubmitOptions): Promise<Job>;
  /** The cursor that stands for this moment: subscribing `after` it gives what is published from now on. */
  cursor(): Promise<string>;
  /** Removes old versions and abandoned files from the store, but nothing that an open job or a name needs. */
  clean(options?: CleanOptions): Promise<CleanReport>;
  close(): Promise<void>;
}

/** With what only the server needs. */
export interface JobQueue extends Queue {
  metrics(): Promise<QueueMetrics>;
  /** The underlying queues, for Bull Board. */
  readonly bullQueues: readonly BullQueue[];
}
