import { SuffixmillError } from '@suffixmill/core';
import type { ReadReport } from '@suffixmill/corpus';
import type { Algorithm } from '@suffixmill/engine';
import type { ShardEntry } from '@suffixmill/format';
import type { StagedShard } from '@suffixmill/pipeline';
import type { Run } from '../ledger/step-scripts.ts';
import type { Step } from '../types.ts';

export const QUEUE_NAMES = ['read', 'build', 'publish'] as const;

export type QueueName = (typeof QUEUE_NAMES)[number];

/** A part of the corpus, by its place in the job's plan, and its size in bytes of input. */
export interface PartOutline {
  part: number;
  bytes: number;
}

/** What one BullMQ job does. */
export type Task =
  /** Counts the lines of a piece of a large file, since documents and errors are named by line. */
  | { task: 'count'; part: number }
  /** Once its children have counted, queues the reading of each later piece with its first line's number. */
  | { task: 'split'; part: number; pieces: PartOutline[] }
  /** Reads a part, and queues the build of each shard as soon as its text is staged. */
  | ({ task: 'read'; firstLine: number } & PartOutline)
  | { task: 'build'; part: number; shard: number; staged: StagedShard; algorithm?: Algorithm }
  | { task: 'publish' }
  | { task: 'dedup' };

export type TaskName = Task['task'];

/** The data of a BullMQ job. */
export type StepData<Name extends TaskName = TaskName> = Run & {
  format: number;
  /** For people, and unique within a run. */
  label: string;
} & Extract<Task, { task: Name }>;

/** What a step leaves for its parent. */
export type StepResult =
  | { task: 'count'; part: number; lines: number }
  | { task: 'read'; part: number; shards: number; report: ReadReport }
  | { task: 'build'; part: number; shard: number; entry: ShardEntry }
  | null;

/** `dedup` shares the queue of builds because, like one, it takes all of a worker's threads and memory. */
export const TASKS: Record<TaskName, { queue: QueueName; step: Step }> = {
  count: { queue: 'read', step: 'read' },
  split: { queue: 'publish', step: 'read' },
  read: { queue: 'read', step: 'read' },
  build: { queue: 'build', step: 'build' },
  publish: { queue: 'publish', step: 'publish' },
  dedup: { queue: 'build', step: 'dedup' },
};

/** A task and its result have the same label. */
export function labelOf({ task, part, shard }: { task: TaskName; part?: number; shard?: number }): string {
  if (task === 'build') return part === 0 ? `shard ${shard}` : `shard ${part}.${shard}`;
  if (task === 'read') return `part ${part}`;
  return part === undefined ? task : `${task} ${part}`;
}

/** Someone has used a tool such as Bull Board on the queue. */
export function removedByHand(label: string): SuffixmillError {
  return new SuffixmillError(
    'not_found',
    `the step "${label}" was taken out of the queue before it ran. Retry the job.`,
  );
}
