import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';

export interface ProcessOptions {
  cwd?: string;
  /** Added to this process's variables, less the developer's own SUFFIXMILL_ and colour settings. */
  env?: Record<string, string | undefined>;
  /** The whole of standard input. With `null` it stays open, as `child.stdin`. */
  input?: string | Uint8Array | null;
}

export interface Outcome {
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

const running = new Set<TestProcess>();

/** A child in a process group of its own, so that whatever it starts can be ended with it. */
export class TestProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Settles once the process has ended and all its output has been read. */
  readonly exited: Promise<Outcome>;
  stdout = '';
  stderr = '';

  constructor(file: string, args: string[], { cwd, env, input = '' }: ProcessOptions = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^SUFFIXMILL_|_COLOR$/.test(name));
    this.child = spawn(file, args, {
      cwd,
      env: { ...Object.fromEntries(inherited), ...env },
      detached: true,
    });
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name].setEncoding('utf8').on('data', (text) => {
        this[name] += text;
        this.child.emit('output');
      });
    }
    // A child is free to end without reading its input.
    this.child.stdin.on('error', () => {});
    if (input !== null) this.child.stdin.end(input);
    running.add(this);
    this.exited = once(this.child, 'close').then(([status, signal]) => {
      running.delete(this);
      return { status, signal, stdout: this.stdout, stderr: this.stderr };
    });
  }

  /** Resolves once either stream holds `pattern`. Rejects, with all the output, if the process ends first. */
  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (let ended = false; ; ) {
      const match = pattern.exec(this.stdout) ?? pattern.exec(this.stderr);
      if (match) return match;
      if (ended)
        throw new Error(`The process ended without printing ${pattern}:\n${this.stdout}${this.stderr}`);
      ended = await Promise.race([
        once(this.child, 'output').then(() => false),
        this.exited.then(() => true),
      ]);
    }
  }

  /** Signals the process alone. */
  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  /** Signals the process alone, and waits for its end. */
  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Outcome> {
    this.signal(signal);
    return this.exited;
  }

  /** Signals the process and all that it started, as a terminal does on Ctrl-C, and waits for its end. */
  stopGroup(signal: NodeJS.Signals): Promise<Outcome> {
    try {
      if (running.has(this) && this.child.pid) process.kill(-this.child.pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
    return this.exited;
  }
}

export function runProcess(file: string, args: string[], options?: ProcessOptions): Promise<Outcome> {
  return new TestProcess(file, args, options).exited;
}

export async function killRunningProcesses(): Promise<void> {
  await Promise.allSettled([...running].map((child) => child.stopGroup('SIGKILL')));
}
