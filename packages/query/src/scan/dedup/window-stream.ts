import { ShardStream } from '../order/shard-stream.ts';
import { FIELDS, LCP, LENGTH, type OrderedShard, POSITION } from '../order/suffix-stream.ts';
import type { Marker } from './marks.ts';

export interface WindowRule {
  length: number;
  keep: 'first' | 'none';
}

/**
 * One shard's suffixes, cut to the length of a window, so that no comparison goes further. Copies within a batch
 * show in the LCP array alone: they are marked here, and only the first of them goes on to be merged.
 */
export class WindowStream extends ShardStream {
  private readonly rule: WindowRule;
  private readonly marker: Marker;

  constructor(shard: OrderedShard, number: number, rule: WindowRule, marker: Marker) {
    super(shard, number);
    this.rule = rule;
    this.marker = marker;
  }

  protected override take(): number {
    const taken = super.take();
    const { batch, marker } = this;
    const { length } = this.rule;
    const keepsNone = this.rule.keep === 'none';
    let size = 0;
    for (let i = 0; i < taken; i += FIELDS) {
      const position = batch[i + POSITION];
      if (batch[i + LCP] < length || size === 0) {
        batch[size + POSITION] = position;
        batch[size + LCP] = Math.min(batch[i + LCP], length);
        size += FIELDS;
      } else {
        const first = batch[size - FIELDS + POSITION];
        marker.mark(Math.max(position, first));
        if (keepsNone) marker.mark(Math.min(position, first));
        batch[size - FIELDS + POSITION] = Math.min(position, first);
      }
    }
    return size;
  }

  protected override measure(size: number): void {
    super.measure(size);
    const { batch } = this;
    const { length } = this.rule;
    for (let i = LENGTH; i < size; i += FIELDS) batch[i] = Math.min(batch[i], length);
  }
}
