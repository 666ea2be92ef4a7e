import { MAX_SYMBOLS } from '@suffixmill/core';
import { ShardStream } from '../order/shard-stream.ts';
import { FIELDS, LENGTH, type OrderedShard } from '../order/suffix-stream.ts';
import type { Marker } from './marks.ts';
import { clearedBit } from './sieve.ts';

export interface WindowRule {
  length: number;
  keep: 'first' | 'none';
}

/**
 * What has to be merged of one shard. Copies within the shard show in its LCP array alone: they are marked here, and
 * only the first of them goes on, unless the sieve has cleared it. Suffixes are cut to the length of a window, so
 * that no comparison goes further.
 */
export class WindowStream extends ShardStream {
  private readonly rule: WindowRule;
  private readonly marker: Marker;
  private readonly cleared: Int32Array;

  constructor(shard: OrderedShard, number: number, rule: WindowRule, marker: Marker, cleared: Int32Array) {
    super(shard, number);
    this.rule = rule;
    this.marker = marker;
    this.cleared = cleared;
  }

  protected override thin(count: number): number {
    return this.dropCleared(this.markCopies(count));
  }

  protected override measure(size: number): void {
    super.measure(size);
    const { batch } = this;
    const { length } = this.rule;
    for (let i = LENGTH; i < size; i += FIELDS) batch[i] = Math.min(batch[i], length);
  }

  /** Leaves each window of the chunk once, at its earliest position, and returns how many they are. */
  private markCopies(count: number): number {
    const { positions, lcps, marker } = this;
    const { length } = this.rule;
    const keepsNone = this.rule.keep === 'none';
    let kept = 0;
    for (let i = 0; i < count; kept++) {
      let first = positions[i] | 0;
      lcps[kept] = Math.min(lcps[i], length);
      const group = i++;
      for (; i < count && lcps[i] >= length; i++) {
        const position = positions[i] | 0;
        // The later of the two is marked, with no branch on which that is.
        const earlier = (position - first) & ((position - first) >> 31);
        marker.mark(position - earlier);
        first += earlier;
      }
      if (keepsNone && i - group > 1) marker.mark(first);
      positions[kept] = first;
    }
    return kept;
  }

  /** The first and the last always stay, since they may have copies in the chunks before and after. */
  private dropCleared(count: number): number {
    const { positions, lcps, cleared } = this;
    // The bits are fetched first, into the LCPs' signs, so that their cache misses overlap.
    for (let i = 1; i < count - 1; i++) lcps[i] |= clearedBit(cleared, positions[i]) << 31;
    let kept = 1;
    // The least LCP since the latest suffix that stays.
    let lcp = MAX_SYMBOLS;
    for (let i = 1; i < count; i++) {
      const entry = lcps[i] | 0;
      const lower = (entry & MAX_SYMBOLS) - lcp;
      lcp += lower & (lower >> 31);
      if (entry < 0) continue;
      positions[kept] = positions[i];
      lcps[kept++] = lcp;
      lcp = MAX_SYMBOLS;
    }
    return kept;
  }
}
