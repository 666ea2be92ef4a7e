import type { Command } from 'commander';
import { Progress } from '../terminal/progress.ts';
import { interruption } from './interruption.ts';
import { Output } from './output.ts';
import { Subcommand } from './usage.ts';

/** What a running command may use of the process. */
export interface Context {
  out: Output;
  progress: Progress;
  /**
   * Aborts on the first Ctrl-C or SIGTERM; the second ends the process. Reading this property is a promise to
   * honour it. A command that never reads it is simply ended by the first, even in a synchronous loop.
   */
  readonly signal: AbortSignal;
}

const progress = new Progress(process.stderr);

export const context: Context = {
  out: new Output(progress),
  progress,
  get signal() {
    return interruption.signal();
  },
};

/** Starts a command's declaration. Each example is what follows `suffixmill` on a command line. */
export function command(name: string, summary: string, ...examples: [string, ...string[]]): Command {
  const lines = examples.map((example) => `  suffixmill ${example}`).join('\n');
  return new Subcommand(name)
    .description(summary)
    .addHelpText('after', `\n${examples.length === 1 ? 'Example' : 'Examples'}:\n${lines}`);
}

/** Makes an action of `work`, which gets the context, then the command's arguments, then its flags. */
export function run<Parameters extends unknown[]>(
  work: (context: Context, ...parameters: Parameters) => Promise<void>,
): (...parameters: Parameters) => Promise<void> {
  return (...parameters) => work(context, ...parameters);
}
