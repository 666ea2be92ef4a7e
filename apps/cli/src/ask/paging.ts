import type { Command } from 'commander';
import { parseCount } from '../flags/values.ts';
import { formatCount, plural } from '../terminal/quantities.ts';

export interface PageFlags {
  limit: number;
  skip: number;
}

export function withPageFlags(command: Command, results: string): Command {
  return command
    .option('--limit <n>', `the most ${results} to list, or 0 for all`, parseCount, 20)
    .option('--skip <n>', `${results} to pass over first`, parseCount, 0);
}

/** What stands under a page: how many results there are, and how to see more of them. */
export function pageFooter(result: string, count: number, skip: number, shown: number): string {
  const total = plural(count, result);
  if (shown === count) return `${total}.`;
  if (shown === 0) return `${total}, all passed over by --skip.`;
  const range = `${formatCount(skip + 1)} to ${formatCount(skip + shown)} of ${total}.`;
  return skip + shown < count
    ? `${range} See more with --skip ${skip + shown}, or all with --limit 0.`
    : range;
}
