import { SuffixmillError } from '@suffixmill/core';
import { machineLimits } from '@suffixmill/engine';
import { wholeOption } from '../check-options.ts';

export const MIB = 2 ** 20;

/** Node.js itself, with the garbage that it lets gather. */
export const RUNTIME_BYTES = 96 * MIB;

/** What the whole process may take while it answers a question. */
export class MemoryLimit {
  readonly bytes: number;
  readonly #question: string;
  readonly #wasGiven: boolean;

  constructor(question: string, given: number | undefined) {
    this.bytes = wholeOption('memory', given ?? machineLimits().memory, 1);
    this.#question = question;
    this.#wasGiven = given !== undefined;
  }

  /** The error for a `need` that passes the limit. `wayOut` goes on from the advice to find more memory. */
  refusal(need: number, reason: string, wayOut = ''): SuffixmillError {
    const least = `${Math.ceil(need / MIB)}M`;
    const has = this.bytes < MIB ? `${this.bytes} bytes` : `${Math.floor(this.bytes / MIB)}M`;
    const [limit, remedy] = this.#wasGiven
      ? [`the limit is ${has}`, `Give --memory ${least} or more`]
      : [`this machine has ${has}`, 'Use a larger machine'];
    return new SuffixmillError(
      'limit_exceeded',
      `${this.#question} needs ${least} of memory for this index, and ${limit}: ${reason}.\n${remedy}${wayOut}.`,
    );
  }
}
