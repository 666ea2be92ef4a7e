import { getHeapStatistics } from 'node:v8';
import { SuffixmillError } from '@suffixmill/core';
import { MemoryLimit, RUNTIME_BYTES } from '../limits/memory-limit.ts';

/** Of what Node.js itself leaves. The rest is for pages, and for what has not been collected yet. */
const SHARES = { shard: 1 / 2, matches: 1 / 4, queries: 1 / 16 };

const LEAST_SPARE_BYTES = 2 ** 23;
const MOST_BATCH_BYTES = 2 ** 26;
const BYTES_A_MATCH = 128;

/** The matches of a batch of queries do not fit. Those of fewer queries may. */
export class TooManyMatches extends SuffixmillError {
  constructor(most: number) {
    super(
      'limit_exceeded',
      `one query has more than ${most} matches, which is all that fit in memory.\n` +
        'Raise --min-length, or with --all list fewer with --limit.',
    );
  }
}

/** How `match` shares out its memory. */
export class MatchMemory {
  readonly shardBytes: number;
  readonly batchBytes: number;
  readonly mostMatches: number;
  readonly #limit: MemoryLimit;

  constructor(memory: number | undefined) {
    this.#limit = new MemoryLimit('match', memory);
    const spare = this.#limit.bytes - RUNTIME_BYTES;
    if (spare < LEAST_SPARE_BYTES) {
      throw this.#limit.refusal(RUNTIME_BYTES + LEAST_SPARE_BYTES, 'Node.js itself takes most of that');
    }
    this.shardBytes = spare * SHARES.shard;
    this.batchBytes = Math.min(spare * SHARES.queries, MOST_BATCH_BYTES);
    const matchBytes = Math.min(spare * SHARES.matches, getHeapStatistics().heap_size_limit / 2);
    this.mostMatches = Math.floor(matchBytes / BYTES_A_MATCH);
  }

  /** For a shard that would take `bytes` with its suffix links. */
  tooRepetitive(bytes: number): SuffixmillError {
    return this.#limit.refusal(
      RUNTIME_BYTES + bytes / SHARES.shard,
      'a query shares long runs or periodic text with it',
      ', or index the corpus with a smaller --shard-size',
    );
  }
}
