import { SuffixmillError } from '@suffixmill/core';

const MAX_ANSWER_MEBIBYTES = 64;
const MAX_ANSWER_LENGTH = MAX_ANSWER_MEBIBYTES * 2 ** 20;
const MAX_NODES = 10_000;
const MAX_LABEL = 4096;

/** How much one answer may hold. An answer that would hold more fails: none is ever cut short in silence. */
export class Allowance {
  readonly #most: number;
  #spent = 0;

  constructor(maxResults: number) {
    this.#most = maxResults;
  }

  /** The limit to ask the index for. One result more than is allowed shows that there are too many. */
  limit(asked: number): number {
    return Math.min(asked || Infinity, this.#most + 1);
  }

  /** The symbols of text to ask for: few enough to hold, and so many that a text which is cut fails in `toJson`. */
  symbols(asked = Infinity): number {
    return Math.min(asked, MAX_ANSWER_LENGTH + 8);
  }

  /** A picture marks what it has left out, so it may simply be made smaller. What is not asked keeps its default. */
  picture(
    nodes: number | undefined,
    labelLength: number | undefined,
  ): { limit?: number; labelLength?: number } {
    const within = (asked: number | undefined, most: number) =>
      asked === undefined ? undefined : Math.min(asked || most, most);
    return {
      limit: within(nodes, Math.min(this.#most, MAX_NODES)),
      labelLength: within(labelLength, MAX_LABEL),
    };
  }

  /** Gathers results that may be long, and gives up as soon as their `size` in symbols is too much. */
  async gather<Result>(results: AsyncIterable<Result>, size: (result: Result) => number): Promise<Result[]> {
    const gathered: Result[] = [];
    let symbols = 0;
    for await (const result of results) {
      symbols += size(result);
      if (symbols > MAX_ANSWER_LENGTH) throw tooMuch(`${MAX_ANSWER_MEBIBYTES} MiB`);
      gathered.push(result);
    }
    return this.spend(gathered);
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
