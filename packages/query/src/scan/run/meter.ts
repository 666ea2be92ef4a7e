import { setImmediate } from 'node:timers/promises';
import type { Progress, ScanOptions } from '../../types.ts';

/** What is done to symbols, with the phase that it is reported as, and roughly what it costs. */
const STEPS = {
  load: { phase: 'load', weight: 1 },
  sieve: { phase: 'scan', weight: 5 },
  order: { phase: 'scan', weight: 40 },
  write: { phase: 'write', weight: 5 },
} satisfies Record<string, { phase: Progress['phase']; weight: number }>;

type Step = keyof typeof STEPS;

const MILLISECONDS_A_TURN = 20;

/** Reports progress, and gives the event loop its turns, in which a signal can stop the work. */
export class Meter {
  readonly #options: ScanOptions;
  #total = 0;
  #done = 0;
  #nextTurn = 0;

  constructor(options: ScanOptions) {
    this.#options = options;
  }

  /** Announces work. All of it is announced before any is done. */
  expect(step: Step, symbols: number): void {
    this.#total += symbols * STEPS[step].weight;
  }

  add(step: Step, symbols: number): void {
    const { phase, weight } = STEPS[step];
    this.#done += symbols * weight;
    this.#options.onProgress?.({ phase, fraction: this.#done < this.#total ? this.#done / this.#total : 1 });
  }

  /** To be awaited between short steps of work. Throws once the signal has aborted. */
  async pause(): Promise<void> {
    if (performance.now() >= this.#nextTurn) {
      await setImmediate();
      this.#nextTurn = performance.now() + MILLISECONDS_A_TURN;
    }
    this.#options.signal?.throwIfAborted();
  }
}
