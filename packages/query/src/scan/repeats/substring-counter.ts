import { FIELDS, LCP, LENGTH, POSITION, SHARD } from '../order/suffix-stream.ts';
import type { Tally } from '../run/tally.ts';
import type { WholeStrings } from './whole-strings.ts';

export interface SubstringCounts {
  distinct: bigint;
  longestRepeat: number;
}

/** A suffix's prefixes are new substrings, but for those that it shares with the suffix before it. */
export class SubstringCounter implements Tally<SubstringCounts> {
  private readonly strings: WholeStrings;
  private distinct = 0n;
  private longestRepeat = 0;

  constructor(strings: WholeStrings) {
    this.strings = strings;
  }

  take(batch: Int32Array, size: number): void {
    let { longestRepeat } = this;
    // A batch's sum is far below 2^53.
    let distinct = 0;
    for (let i = 0; i < size; i += FIELDS) {
      const lcp = batch[i + LCP];
      distinct += batch[i + LENGTH] - lcp;
      if (lcp <= longestRepeat) continue;
      longestRepeat = Math.max(
        longestRepeat,
        this.strings.length(batch[i + SHARD], batch[i + POSITION], lcp),
      );
    }
    this.distinct += BigInt(distinct);
    this.longestRepeat = longestRepeat;
  }

  result(): SubstringCounts {
    return { distinct: this.distinct, longestRepeat: this.longestRepeat };
  }
}
