import type { Layout } from './layout.ts';
import type { Share, Tasks } from './pool/hand.ts';
import type { Kernels, State } from './pool/kernels.ts';
import type { Pool } from './pool/pool.ts';
import { Gauge } from './progress.ts';
import type { Tuning } from './tuning.ts';
import type { BuildRequest, ShardShape } from './types.ts';

/** What the coordinator holds while it builds one shard. Every phase is a series of calls to `run`. */
export class Build {
  readonly shape: ShardShape;
  readonly layout: Layout;
  readonly tuning: Tuning;
  readonly gauge: Gauge;
  readonly #pool: Pool;
  readonly #request: BuildRequest;
  #state: Partial<State>;

  constructor(pool: Pool, request: BuildRequest, shape: ShardShape, layout: Layout, tuning: Tuning) {
    this.#pool = pool;
    this.#request = request;
    this.shape = shape;
    this.layout = layout;
    this.tuning = tuning;
    this.gauge = new Gauge(request.onProgress);
    const { symbols, width, documents } = shape;
    this.#state = { ...layout, length: symbols, widthShift: Math.log2(width), documents };
  }

  get threads(): number {
    return this.#pool.threads;
  }

  /** The kernels in this thread, for the few calls that take no time. */
  get kernels(): Kernels {
    this.#pool.hand.adopt(this.#state, 0);
    return this.#pool.hand.kernels;
  }

  /** Changes what later kernels know. */
  set(state: Partial<State>): void {
    this.#state = { ...this.#state, ...state };
  }

  integers(address: number, length: number): Uint32Array {
    return new Uint32Array(this.#pool.buffer, address, length);
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.#pool.buffer, address, length);
  }

  /** Calls `kernel` on the pool once for each list of arguments, and returns the results once all have ended. */
  async run<Name extends keyof Tasks>(kernel: Name, tasks: Parameters<Tasks[Name]>[]): Promise<Uint32Array> {
    const results = new Uint32Array(tasks.length);
    if (tasks.length === 0) return results;
    const started = performance.now();
    const shares = await this.#share(kernel, tasks);
    const taskSeconds = new Float64Array(tasks.length);
    for (const { done } of shares) {
      for (let at = 0; at < done.length; at += 3) {
        results[done[at]] = done[at + 1];
        taskSeconds[done[at]] = done[at + 2] / 1000;
      }
    }
    this.#request.onStep?.({
      phase: this.gauge.phase,
      kernel,
      level: this.#state.level ?? 0,
      seconds: (performance.now() - started) / 1000,
      taskSeconds,
      secondsInTurn: shares.reduce((sum, { inTurn }) => sum + inTurn / 1000, 0),
    });
    return results;
  }

  async #share(kernel: keyof Tasks, rows: number[][]): Promise<Share[]> {
    const { signal } = this.#request;
    const { control } = this.#pool.hand;
    signal?.throwIfAborted();
    const arity = rows[0].length;
    const tasks = new Uint32Array(rows.length * arity);
    for (let task = 0; task < rows.length; task++) {
      for (let i = 0; i < arity; i++) tasks[task * arity + i] = rows[task][i];
    }
    control.reset();
    const halt = (): void => control.halt();
    signal?.addEventListener('abort', halt);
    const unwatch = this.gauge.watch(kernel, () => control.claimed / rows.length);
    try {
      const shares = await this.#pool.share({ kernel, tasks, taskCount: rows.length, state: this.#state });
      signal?.throwIfAborted();
      return shares;
    } finally {
      unwatch();
      signal?.removeEventListener('abort', halt);
    }
  }
}
