import type { ShardStream } from '../order/shard-stream.ts';
import type { Slice } from '../order/slices.ts';

/** One thread's share of a question. It is shown some slices of the order, and gives plain data. */
export interface Tally<Result> {
  /** One for each shard, if the question needs more of them than every suffix. */
  readonly streams?: ShardStream[];
  startSlice?(slice: Slice): void;
  take(batch: Int32Array, size: number): void;
  endSlice?(): void;
  result(): Result;
}
