import { Turns } from '../../limits/turns.ts';
import type { Progress, ScanOptions } from '../../types.ts';

/** What is done to symbols, with the phase that it is reported as, and roughly what it costs. */
const STEPS = {
  load: { phase: 'load', weight: 1 },
  sieve: { phase: 'scan', weight: 5 },
  order: { phase: 'scan', weight: 40 },
  write: { phase: 'write', weight: 5 },
} satisfies Record<string, { phase: Progress['phase']; weight: number }>;

type Step = keyof typeof STEPS;

/** Reports a scan's progress between its turns. */
export class Meter extends Turns {
  readonly #options: ScanOptions;
  #total = 0;
  #done = 0;

  constructor(options: ScanOptions) {
    super(options.signal);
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
}
