import type { Algorithm } from '@suffixmill/engine';
import { type Command, Option } from 'commander';
import { parseSize, wholeNumber } from './values.ts';

export interface ShardFlags {
  shardSize?: number;
  algorithm?: Algorithm;
}

export interface ResourceFlags {
  threads?: number;
  memory?: number;
}

const MAX_THREADS = 1024;

/** How a corpus is cut and sorted: for `index` and `submit`. */
export function withShardFlags(command: Command): Command {
  return command
    .option('--shard-size <size>', 'text in one shard (default: 128M)', parseSize)
    .addOption(new Option('--algorithm <name>', 'the suffix sort (default: dc3)').choices(['dc3', 'sais']));
}

/** How much of this machine a build may take: for `index`, `worker` and `up`. */
export function withResourceFlags(command: Command): Command {
  return command
    .option('--threads <n>', 'threads that sort (default: one a core)', wholeNumber(1, MAX_THREADS))
    .option('--memory <size>', 'memory that a build may use (default: what the machine has)', parseSize);
}
