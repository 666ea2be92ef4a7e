import { FIELDS, LCP, POSITION, SHARD } from '../order/suffix-stream.ts';
import type { LoadedShard } from '../run/loaded-shard.ts';
import type { Tally } from '../run/tally.ts';
import { Marker } from './marks.ts';
import { sieveArrays } from './sieve.ts';
import { type WindowRule, WindowStream } from './window-stream.ts';

/** Marks the windows that are copies, in those shards that have marks. The shards come in the corpus's order. */
export class CopyFinder implements Tally<null> {
  readonly streams: WindowStream[];
  private readonly rule: WindowRule;
  private readonly markers: Marker[];
  /** The earliest place so far of the window that is passing. */
  private firstShard = 0;
  private firstPosition = 0;

  constructor(shards: LoadedShard[], rule: WindowRule, sieve: SharedArrayBuffer) {
    const texts = shards.map(({ text }) => text);
    const { cleared } = sieveArrays(sieve, texts);
    this.rule = rule;
    this.markers = shards.map(({ marks, text }) => new Marker(marks, text.length));
    this.streams = shards.map(
      (shard, number) => new WindowStream(shard, number, rule, this.markers[number], cleared[number]),
    );
  }

  take(batch: Int32Array, size: number): void {
    const { markers } = this;
    const { length } = this.rule;
    const keepsNone = this.rule.keep === 'none';
    let { firstShard, firstPosition } = this;
    for (let i = 0; i < size; i += FIELDS) {
      const shard = batch[i + SHARD];
      const position = batch[i + POSITION];
      const isCopy = batch[i + LCP] === length;
      const isFirst = !isCopy || (shard === firstShard && position < firstPosition);
      if (isCopy && (keepsNone || isFirst)) markers[firstShard].mark(firstPosition);
      if (isCopy && (keepsNone || !isFirst)) markers[shard].mark(position);
      if (isFirst) {
        firstShard = shard;
        firstPosition = position;
      }
    }
    this.firstShard = firstShard;
    this.firstPosition = firstPosition;
  }

  result(): null {
    for (const marker of this.markers) marker.flush();
    return null;
  }
}
