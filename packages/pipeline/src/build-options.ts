import { SuffixmillError } from '@suffixmill/core';
import type { ListOptions } from '@suffixmill/corpus';
import type { Algorithm } from '@suffixmill/engine';
import type { IndexSummary } from '@suffixmill/format';
import type { ShapeOptions } from './read/plan.ts';

export interface BuildOptions extends ShapeOptions, ListOptions {
  /** The folder for the index. It must be new or empty, or hold an earlier index, which is replaced. */
  out: string;
  /** Threads that sort. Default: one for each core that this process may use. */
  threads?: number;
  /** Bytes that the build may take. Default: all that this process may use. */
  memory?: number;
  /** Default: `dc3`. Both give the same index. */
  algorithm?: Algorithm;
  /** Stops the build, which rejects with the signal's reason and leaves `out` as it was. */
  signal?: AbortSignal;
  onProgress?(progress: BuildProgress): void;
}

export interface BuildProgress {
  phase: 'read' | 'sort' | 'lcp' | 'tree' | 'write';
  /** How much of the whole build is done, from 0 to 1. It never falls. */
  fraction: number;
  /** Once the inputs are read: the shard at work, from 0, and how many there are. */
  shard?: number;
  shards?: number;
}

export interface BuildResult extends IndexSummary {
  /** Time on the clock. The phases do not overlap: `write` is only what was not written beside the others. */
  seconds: Record<BuildProgress['phase'] | 'total', number>;
  /** What reading had to say: a guessed encoding, skipped records. */
  warnings: string[];
}

const MAX_THREADS = 1024;

/** For callers with no compiler, or no command line, to check them. */
export function checkBuildArguments(inputs: unknown, options: Partial<BuildOptions> | undefined): void {
  const isPath = (value: unknown): boolean => typeof value === 'string' && value !== '';
  const isPositive = (value: number | undefined, most = Number.MAX_SAFE_INTEGER): boolean =>
    value === undefined || (Number.isInteger(value) && value >= 1 && value <= most);
  const { out, shardSize, threads, memory, algorithm = 'dc3' } = options ?? {};
  const rules: [boolean, string][] = [
    [Array.isArray(inputs) && inputs.length > 0 && inputs.every(isPath), 'inputs must be a list of paths'],
    [isPath(out), 'out must name the folder for the index'],
    [!/^s3:\/\//i.test(String(out)), 'out must be a local folder; "submit" publishes to S3'],
    [isPositive(shardSize), 'shardSize must be a whole number of bytes, 1 or more'],
    [isPositive(memory), 'memory must be a whole number of bytes, 1 or more'],
    [isPositive(threads, MAX_THREADS), `threads must be a whole number from 1 to ${MAX_THREADS}`],
    [algorithm === 'dc3' || algorithm === 'sais', 'algorithm must be "dc3" or "sais"'],
  ];
  const broken = rules.find(([holds]) => !holds);
  if (broken) throw new SuffixmillError('invalid_argument', `${broken[1]}.`);
}
