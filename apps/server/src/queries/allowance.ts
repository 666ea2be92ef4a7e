import { SuffixmillError } from '@suffixmill/core';

const MAX_ANSWER_MEBIBYTES = 64;
const MAX_ANSWER_LENGTH = MAX_ANSWER_MEBIBYTES * 2 ** 20;

/** How much one answer may hold. An answer that would hold more fails: none is ever cut short in silence. */
export class Allowance {
  readonly #most: number;
  #spent = 0;

  constructor(maxResults: number) {
    this.#most = maxResults;
  }

  /** The limit to ask the index for. One result more than is allowed shows that there are too many. */
  limit(asked: number | undefined): number | undefined {
    return asked === undefined ? undefined : Math.min(asked || Infinity, this.#most + 1);
  }

  /** For an answer that says itself what it has left out. */
  atMost(asked: number | undefined): number | undefined {
    return asked === undefined ? undefined : Math.min(asked || Infinity, this.#most);
  }

  /** Where to stop reading a document: far enough that a longer range fails in `toJson`. */
  end(start: number, asked = Infinity): number {
    return Math.min(asked, start + MAX_ANSWER_LENGTH + 8);
  }

  spend<Results extends unknown[]>(results: Results): Results {
    this.#spent += results.length;
    if (this.#spent <= this.#most) return results;
    throw tooMuch(`${this.#most} results (--max-results)`);
  }

  toJson(answer: object): string {
    try {
      const json = JSON.stringify(answer);
      if (Buffer.byteLength(json) <= MAX_ANSWER_LENGTH) return json;
    } catch (error) {
      // It is longer than any string can be.
      if (!(error instanceof RangeError)) throw error;
    }
    throw tooMuch(`${MAX_ANSWER_MEBIBYTES} MiB`);
  }
}

function tooMuch(limit: string): SuffixmillError {
  return new SuffixmillError(
    'limit_exceeded',
    `the answer would pass the server's limit of ${limit}. Ask for it in parts, or pull the index and ask it locally.`,
  );
}
