import { machineLimits } from '@suffixmill/engine';
import { TaskThread } from '../threads/task-thread.ts';
import { checkBudget, type Resources } from './budget.ts';
import type { BuiltShard, ShardProgress, ShardRequest } from './build-shard.ts';

export interface ShardBuildOptions {
  /** The build rejects with the signal's reason within about a second, and leaves no shard file. */
  signal?: AbortSignal;
  onProgress?(progress: ShardProgress): void;
}

export interface BuilderSettings {
  threads: number;
  startPool: boolean;
}

/**
 * Builds shards, one at a time, without ever blocking the thread that calls it. The coordinator and its pool
 * keep their memory from one shard to the next, and are replaced after any failure.
 */
export class Builder implements Resources {
  readonly threads: number;
  readonly memory: number;
  readonly #thread: TaskThread<ShardRequest, BuiltShard, ShardProgress>;

  /**
   * The defaults are what the machine, or its container, allows. The coordinator starts at once, so call `close`.
   * With `startPool` its pool does too, and need not be waited for when the first shard comes.
   */
  constructor({ threads, memory }: Partial<Resources> = {}, { startPool = false } = {}) {
    const machine = machineLimits();
    this.threads = threads ?? machine.threads;
    this.memory = memory ?? machine.memory;
    const settings: BuilderSettings = { threads: this.threads, startPool };
    this.#thread = new TaskThread(new URL('./builder.thread.js', import.meta.url), settings);
    this.#thread.start();
  }

  /** Fails with `limit_exceeded` if the shard cannot fit the budget, and with `unavailable` if a thread dies. */
  async build(request: ShardRequest, { signal, onProgress }: ShardBuildOptions = {}): Promise<BuiltShard> {
    checkBudget([request.staged], this, request.algorithm);
    return this.#thread.run(request, { signal, onEvent: onProgress });
  }

  close(): Promise<void> {
    return this.#thread.close();
  }
}
