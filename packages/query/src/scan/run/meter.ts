import { setImmediate } from 'node:timers/promises';
import type { Progress, ScanOptions } from '../../types.ts';

type Phase = Progress['phase'];

/** Roughly what a symbol costs in each phase. */
const WEIGHTS: Record<Phase, number> = { load: 1, scan: 30, write: 5 };

const MILLISECONDS_A_TURN = 20;

/** Reports progress, and gives the event loop its turns, in which a signal can stop the work. */
export class Meter {
  readonly #options: ScanOptions;
  readonly #total: number;
  #done = 0;
  #nextTurn = 0;

  /** `symbols` is how many the whole question will load, scan and write. */
  constructor(symbols: Partial<Record<Phase, number>>, options: ScanOptions) {
    const { load = 0, scan = 0, write = 0 } = symbols;
    this.#options = options;
    this.#total = load * WEIGHTS.load + scan * WEIGHTS.scan + write * WEIGHTS.write;
  }

  add(phase: Phase, symbols: number): void {
    this.#done += symbols * WEIGHTS[phase];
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
