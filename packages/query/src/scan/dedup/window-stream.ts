import { MAX_SYMBOLS } from '@suffixmill/core';
import { ShardStream } from '../order/shard-stream.ts';
import { FIELDS, LCP, LENGTH, type OrderedShard, POSITION } from '../order/suffix-stream.ts';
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

  protected override take(): number {
    return this.dropCleared(this.markCopies(super.take()));
  }

  protected override measure(size: number): void {
    super.measure(size);
    const { batch } = this;
    const { length } = this.rule;
    for (let i = LENGTH; i < size; i += FIELDS) batch[i] = Math.min(batch[i], length);
  }

  /** Leaves each window of the batch once, at its earliest position, and returns the new size. */
  private markCopies(size: number): number {
    const { batch, marker } = this;
    const { length } = this.rule;
    const keepsNone = this.rule.keep === 'none';
    let kept = 0;
    for (let i = 0; i < size; i += FIELDS) {
      const position = batch[i + POSITION];
      if (batch[i + LCP] < length || kept === 0) {
        batch[kept + POSITION] = position;
        batch[kept + LCP] = Math.min(batch[i + LCP], length);
        kept += FIELDS;
      } else {
        const first = batch[kept - FIELDS + POSITION];
        marker.mark(Math.max(position, first));
        if (keepsNone) marker.mark(Math.min(position, first));
        batch[kept - FIELDS + POSITION] = Math.min(position, first);
      }
    }
    return kept;
  }

  /** The first and the last always stay, since they may have copies in the batches before and after. */
  private dropCleared(size: number): number {
    const { batch, cleared } = this;
    if (size === 0) return 0;
    let kept = FIELDS;
    // The least LCP since the latest suffix that stays.
    let lcp = MAX_SYMBOLS;
    // It has no branch on the bits, which are as good as random.
    for (let i = FIELDS; i < size; i += FIELDS) {
      const position = batch[i + POSITION];
      const lower = batch[i + LCP] - lcp;
      lcp = (lcp + (lower & (lower >> 31))) | 0;
      batch[kept + POSITION] = position;
      batch[kept + LCP] = lcp;
      const stays = i + FIELDS === size ? -1 : clearedBit(cleared, position) - 1;
      kept += stays & FIELDS;
      lcp |= stays & MAX_SYMBOLS;
    }
    return kept;
  }
}
