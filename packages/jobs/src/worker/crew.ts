import type { MachineLimits } from '@suffixmill/engine';
import {
  Builder,
  type BuiltShard,
  type RunOptions,
  type ShardProgress,
  TaskThread,
} from '@suffixmill/pipeline';
import type { StepData } from '../flow/steps.ts';
import type { Helper, HelperEvent, HelperSettings } from './helper.ts';

export interface HelperCall {
  method: keyof Helper;
  args: unknown;
}

type HelperThread = TaskThread<HelperCall, unknown, HelperEvent>;
type Answer<Method extends keyof Helper> = Awaited<ReturnType<Helper[Method]>>;

/** A worker's threads: the builder with its pool, and a helper for each other step that is running. */
export class Crew {
  readonly #settings: HelperSettings;
  readonly #builder: Builder;
  /** They stay once started, so that no step waits for one. There are as many as have been busy at once. */
  readonly #helpers: HelperThread[] = [];
  readonly #idle: HelperThread[] = [];

  constructor(store: string, { threads, memory }: MachineLimits) {
    this.#settings = { store, threads, memory };
    this.#builder = new Builder({ threads, memory }, { startPool: true });
    this.#idle.push(this.#hire());
  }

  /** Calls a method of `Helper` in a thread. */
  async help<Method extends keyof Helper>(
    method: Method,
    args: Parameters<Helper[Method]>[0],
    options?: RunOptions<HelperEvent>,
  ): Promise<Answer<Method>> {
    const helper = this.#idle.pop() ?? this.#hire();
    try {
      return (await helper.run({ method, args }, options)) as Answer<Method>;
    } finally {
      // Only ending its thread gives back all the memory of a scan.
      if (method === 'dedup') await helper.close();
      this.#idle.push(helper);
    }
  }

  build(
    { staged, algorithm }: StepData<'build'>,
    signal: AbortSignal,
    onProgress: (progress: ShardProgress) => void,
  ): Promise<BuiltShard> {
    return this.#builder.build({ store: this.#settings.store, staged, algorithm }, { signal, onProgress });
  }

  /** The scan has the whole memory budget, so the builder gives up what it holds. The next build starts it again. */
  async dedup(
    id: string,
    signal: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<Answer<'dedup'>> {
    await this.#builder.close();
    return this.help(
      'dedup',
      { id },
      { signal, onEvent: (event) => void ('done' in event && onProgress(event.done)) },
    );
  }

  async close(): Promise<void> {
    await Promise.all([this.#builder, ...this.#helpers].map((thread) => thread.close()));
  }

  #hire(): HelperThread {
    const helper: HelperThread = new TaskThread(
      new URL('./helper.thread.js', import.meta.url),
      this.#settings,
    );
    helper.start();
    this.#helpers.push(helper);
    return helper;
  }
}
