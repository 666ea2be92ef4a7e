import { fileURLToPath } from 'node:url';
import { type Outcome, type ProcessOptions, TestProcess } from './process.ts';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export interface CliOptions extends ProcessOptions {
  /** Arguments for the shell's `ulimit`, such as `-n 128`, or `-f 64` for a disk that fills up. */
  ulimit?: string;
}

/** Starts the built command. It is killed when the test file ends, if it still runs. */
export function startCli(args: string[], { ulimit, ...options }: CliOptions = {}): TestProcess {
  if (!ulimit) return new TestProcess(process.execPath, [CLI, ...args], options);
  const script = `ulimit ${ulimit} && exec "$@"`;
  return new TestProcess('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], options);
}

/** Runs the built command to its end, whatever its status. */
export function runCli(args: string[], options?: CliOptions): Promise<Outcome> {
  return startCli(args, options).exited;
}

/** Runs the built command with `--json`, and returns its object. Throws unless it succeeds. */
export async function cliJson([name, ...args]: string[], options?: CliOptions) {
  const { status, stdout, stderr } = await runCli([name, '--json', ...args], options);
  if (status !== 0) throw new Error(`suffixmill ${name} ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}
