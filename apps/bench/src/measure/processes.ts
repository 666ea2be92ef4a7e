import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

const running = new Set<Child>();

/** A program at work, in a process group of its own so that it can be ended with all that it started. */
export class Child {
  readonly #process: ChildProcessByStdio<null, Readable, Readable>;
  readonly #command: string[];
  readonly #ended: Promise<number | null>;
  #stdout = '';
  #stderr = '';

  constructor(command: string[]) {
    const [program, ...args] = command;
    // Whoever runs this may have a service of their own, which the benchmark must not reach.
    const variables = Object.entries(process.env).filter(([name]) => !name.startsWith('SUFFIXMILL_'));
    const env = Object.fromEntries(variables);
    this.#command = command;
    this.#process = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    this.#process.stdout.setEncoding('utf8').on('data', (text) => this.#heard(text, ''));
    this.#process.stderr.setEncoding('utf8').on('data', (text) => this.#heard('', text));
    this.#process.on('error', ({ message }) => this.#heard('', message));
    running.add(this);
    this.#ended = new Promise((resolve) => this.#process.on('close', resolve));
    void this.#ended.then(() => running.delete(this));
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  /** Its standard output, once it has succeeded. */
  async output(): Promise<string> {
    if ((await this.#ended) === 0) return this.#stdout;
    throw this.#failure();
  }

  /** Waits until it has printed `pattern` that many times. */
  async waitFor(pattern: RegExp, times = 1): Promise<string> {
    for (;;) {
      const match = `${this.#stdout}\n${this.#stderr}`.match(new RegExp(pattern, 'g'))?.[times - 1];
      if (match) return match;
      if (!running.has(this)) throw this.#failure();
      await Promise.race([once(this.#process, 'output'), this.#ended]);
    }
  }

  async kill(): Promise<void> {
    try {
      if (this.pid && running.has(this)) process.kill(-this.pid, 'SIGKILL');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
    await this.#ended;
  }

  #heard(stdout: string, stderr: string): void {
    this.#stdout += stdout;
    this.#stderr += stderr;
    this.#process.emit('output');
  }

  #failure(): Error {
    const lastLines = (this.#stderr || this.#stdout).trim().split('\n').slice(-8).join('\n');
    return new Error(`${this.#command.join(' ')} failed.\n${lastLines}`);
  }
}

export function run(command: string[]): Promise<string> {
  return new Child(command).output();
}

export function killChildren(): void {
  for (const child of running) void child.kill();
}

/** The object on the last line of a program's output that holds one. */
export function lastObject<T>(output: string): T | undefined {
  const line = output.split('\n').findLast((text) => /^\s*\{.*\}\s*$/.test(text));
  return line === undefined ? undefined : JSON.parse(line);
}
