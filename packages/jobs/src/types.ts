import type { ErrorRecord } from '@suffixmill/core';
import type { DedupResult } from '@suffixmill/query';

export const JOB_STATES = ['queued', 'running', 'published', 'failed', 'cancelled'] as const;

export type JobState = (typeof JOB_STATES)[number];

/** An `index` job publishes a version of a name. A `dedup` job publishes a result to download. */
export type JobKind = 'index' | 'dedup';

/** Times are ISO 8601. What is not known yet is null, never absent. */
export interface Job {
  /** Ids sort in order of submission. */
  id: string;
  kind: JobKind;
  /** The name that is published, or deduplicated. */
  name: string;
  state: JobState;
  /** From 0 to 1. */
  progress: number;
  /** The id of the index, once published. For `dedup`, of the index that was read. */
  index: string | null;
  error: ErrorRecord | null;
  submittedAt: string;
  startedAt: string | null;
  finishedAt: string | null;
  inputBytes: number;
  /** `staged` rises until all input is read. `built` includes `reused`. */
  shards: { staged: number; built: number; reused: number };
  /** Symbols built a second, since the job started. */
  throughput: number;
  secondsLeft: number | null;
  /** What a published `dedup` job did. `bytes` is the size of the download. */
  result: (DedupResult & { bytes: number }) | null;
}

export type Step = 'read' | 'build' | 'publish' | 'dedup';

export type Phase = 'read' | 'load' | 'sort' | 'lcp' | 'tree' | 'write' | 'publish' | 'dedup';

/** `start` and `end` are seconds since the job was submitted. */
export interface PhaseSpan {
  phase: Phase;
  /** While DC3 sorts: the recursion level, from 0. */
  level?: number;
  start: number;
  end: number;
}

/** `stopped`: cancelled, or handed back by a worker that shut down. `lost`: its worker went silent. */
export type AttemptState = 'running' | 'done' | 'reused' | 'failed' | 'stopped' | 'lost';

/** One worker's try at one step. `start` and `end` are seconds since the job was submitted. */
export interface Attempt {
  step: Step;
  /** For people, and the same for every attempt at a step: `part 0`, `shard 12`, `shard 3.1`, `publish`. */
  label: string;
  /** From 1. It goes on counting after a `retry`. */
  attempt: number;
  worker: string;
  state: AttemptState;
  /** From 0 to 1. */
  progress: number;
  /** The size of the shard; 0 for other steps. */
  symbols: number;
  start: number;
  /** While it runs: its latest report. */
  end: number;
  phases: PhaseSpan[];
  error: ErrorRecord | null;
}

export interface JobDetail extends Job {
  /** What reading had to say: a guessed encoding, skipped records. */
  warnings: string[];
  /** Every attempt at every step, by start. */
  timeline: Attempt[];
}

export interface JobFilter {
  state?: JobState;
  /** Keeps the jobs whose name or id contains this, in any letter case. */
  search?: string;
  /** How many jobs to pass over first. */
  skip?: number;
  /** Default: 50. 0 means no limit. */
  limit?: number;
}

export interface JobPage {
  /** Newest first. */
  jobs: Job[];
  /** How many jobs pass the filter. */
  total: number;
  /** All jobs by state, whatever the filter. */
  counts: Record<JobState, number>;
}

/** A step that a worker is running now. */
export interface Work {
  job: string;
  name: string;
  step: Step;
  label: string;
  phase: Phase;
  level?: number;
  progress: number;
}

export interface WorkerStatus {
  id: string;
  host: string;
  pid: number;
  threads: number;
  /** In bytes: what the process holds, and its budget. */
  memory: { used: number; budget: number };
  startedAt: string;
  /** It has been told to stop, and takes no new work. */
  stopping: boolean;
  /** A worker builds one shard at a time, and may read and publish beside it. */
  work: Work[];
  shardsBuilt: number;
  /** Symbols built a second, over the last few seconds. */
  throughput: number;
  /** Symbols built in each of the last 120 seconds or fewer, oldest first. */
  history: number[];
}

/** A version became visible in the store. */
export interface Publication {
  /** Pass it as `after` to go on from this event. */
  cursor: string;
  name: string;
  version: string;
  /** The id of the index. */
  index: string;
  /** False if a version that was submitted later had been published first. */
  current: boolean;
  publishedAt: string;
}

export interface QueueMetrics {
  jobs: Record<JobState, number>;
  /** Steps in each BullMQ queue. `delayed` ones are backing off after a fault. */
  depth: Record<'read' | 'build' | 'publish', { waiting: number; active: number; delayed: number }>;
  workers: number;
  /** The rest are totals over all workers, which only rise until Redis is wiped. */
  phaseSeconds: Record<Phase, number>;
  shardsBuilt: number;
  symbolsBuilt: number;
}

export interface RedisHealth {
  reachable: boolean;
  /** Why it is not reachable, or how its settings could lose jobs. For people. */
  warnings: string[];
}
