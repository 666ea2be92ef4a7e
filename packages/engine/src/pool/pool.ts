import { SuffixmillError } from '@suffixmill/core';
import type { Piscina } from 'piscina';
import { Hand, type Share, type Step } from './hand.ts';
import { loadProgram, PAGE_BYTES, type Program } from './kernels.ts';

const NO_WORK: Step = { kernel: 'copyBack', tasks: new Uint32Array(), taskCount: 0, state: {}, seat: 0 };

/** Threads that all work in one shared memory. The memory only grows, and is used again by each build. */
export class Pool {
  readonly threads: number;
  /** The calling thread's own use of the kernels. */
  readonly hand: Hand;
  readonly #program: Program;
  #piscina: Promise<Piscina> | undefined;
  #startFailure: unknown;

  constructor(threads: number) {
    this.threads = threads;
    this.#program = loadProgram();
    this.hand = new Hand(this.#program);
  }

  get buffer(): SharedArrayBuffer {
    return this.#program.memory.buffer;
  }

  /** Pages take up no memory until they are touched. */
  reserve(bytes: number): void {
    const missing = bytes - this.buffer.byteLength;
    if (missing > 0) this.#program.memory.grow(Math.ceil(missing / PAGE_BYTES));
  }

  /** Starts the threads, if they are not running, and resolves once they are ready for work. */
  start(): Promise<Piscina> {
    this.#piscina ??= import('piscina').then(async ({ Piscina }) => {
      const piscina = new Piscina({
        filename: new URL('./pool.thread.js', import.meta.url).href,
        workerData: this.#program,
        minThreads: this.threads,
        maxThreads: this.threads,
        recordTiming: false,
      });
      // A thread that dies between steps is replaced, and has lost nothing. But if none can start, Piscina would
      // leave its tasks queued for ever. Destroying it fails them.
      piscina.on('error', (error) => {
        if (piscina.threads.length > 0) return;
        this.#startFailure = error;
        void piscina.destroy();
      });
      await Promise.allSettled(Array.from({ length: this.threads }, () => piscina.run(NO_WORK)));
      return piscina;
    });
    return this.#piscina;
  }

  /** Has up to `threads` threads take the step's tasks. When it settles, none of them is at work any more. */
  async share(step: Omit<Step, 'seat'>): Promise<Share[]> {
    // A lone task takes about as long as waking a thread for it would.
    if (step.taskCount === 1) return [this.hand.work({ ...step, seat: 0 })];
    const piscina = await this.start();
    let failure: unknown;
    const shares = await Promise.all(
      Array.from({ length: Math.min(this.threads, step.taskCount) }, (_, seat) =>
        piscina.run({ ...step, seat }).catch((error) => {
          // The others may be waiting for a turn that it will never pass on.
          this.hand.control.halt();
          failure ??= this.#startFailure ?? error;
        }),
      ),
    );
    if (failure === undefined) return shares;
    const cause = failure instanceof Error ? failure.message : String(failure);
    throw new SuffixmillError('internal', `a sorting thread failed in ${step.kernel}: ${cause}`, {
      cause: failure,
    });
  }

  async close(): Promise<void> {
    await (await this.#piscina)?.destroy();
  }
}
