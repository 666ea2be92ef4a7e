import type { ScanOptions, Text } from '@suffixmill/query';
import type { Command } from 'commander';
import type { IndexFlags } from '../flags/index-location.ts';
import { parseCount, parseSize, wholeNumber } from '../flags/values.ts';
import type { Context } from '../frame/command.ts';
import { quoteText } from './show-text.ts';

export interface ScanFlags extends IndexFlags {
  threads?: number;
  memory?: number;
}

export interface TextLimitFlags {
  textLimit?: number;
}

const MAX_THREADS = 1024;

/** How much of this machine a question that reads the whole corpus may take. */
export function withScanFlags(command: Command): Command {
  return command
    .option('--threads <n>', 'threads that read (default: one a core)', wholeNumber(1, MAX_THREADS))
    .option('--memory <size>', 'memory that the process may use (default: what the machine has)', parseSize);
}

export function scanOptions({ progress, signal }: Context, { threads, memory }: ScanFlags): ScanOptions {
  return { threads, memory, signal, onProgress: (step) => progress.update(step) };
}

/** `forPeople` is the default without `--json`. */
export function withTextLimit(command: Command, forPeople: number): Command {
  const help = `cut text to this many symbols, or 0 for no cut (default: ${forPeople}, with --json 0)`;
  return command.option('--text-limit <n>', help, parseCount);
}

/** A string in quotes, and a sign if it was cut short. */
export function showLimitedText({ text, length }: { text: Text; length: number }, textLimit: number): string {
  return quoteText(text) + (textLimit > 0 && length > textLimit ? '…' : '');
}
