import type { LeafRange } from '@suffixmill/core';
import {
  BATCH,
  FIELDS,
  LCP,
  LENGTH,
  type OrderedShard,
  POSITION,
  SHARD,
  type SuffixStream,
} from './suffix-stream.ts';

/** Leaves that are read from a shard's arrays at a time: whole stored blocks, and few beside the size of its text. */
export function chunkLength(symbols: number): number {
  return 1024 * Math.min(Math.ceil((symbols + 1) / 2 ** 18), 32);
}

/** One shard's suffixes, from its stored arrays. It is pointed at one range of leaves after another. */
export class ShardStream implements SuffixStream {
  readonly batch = new Int32Array(BATCH * FIELDS);
  /** How many leaves it has read, of all its ranges. */
  leavesRead = 0;
  /** Keeps the reads of `fetchText` from being optimised away. */
  fetched = 0;
  /** The chunk of the arrays that is in memory. Entries `at..filled - 1` are still to be streamed. */
  protected readonly positions: Uint32Array;
  protected readonly lcps: Uint32Array;
  private at = 0;
  private filled = 0;
  private readonly shard: OrderedShard;
  private readonly number: number;
  private range: LeafRange = { start: 0, end: 0 };
  private nextLeaf = 0;

  /** `number` is what the stream's suffixes give as their shard. */
  constructor(shard: OrderedShard, number: number) {
    this.shard = shard;
    this.number = number;
    this.positions = new Uint32Array(chunkLength(shard.text.length));
    this.lcps = new Uint32Array(this.positions.length);
  }

  seek(range: LeafRange): void {
    this.range = range;
    this.nextLeaf = range.start;
    this.at = this.filled = 0;
  }

  read(): number {
    const size = this.take();
    this.fetchText(size);
    this.measure(size);
    return size;
  }

  /** Puts the next positions and LCPs in the batch, and returns its size. */
  private take(): number {
    if (this.at === this.filled && !this.readChunk()) return 0;
    const { batch, positions, lcps } = this;
    const end = Math.min(this.at + BATCH, this.filled);
    let size = 0;
    for (let at = this.at; at < end; at++, size += FIELDS) {
      batch[size + POSITION] = positions[at];
      batch[size + LCP] = lcps[at];
    }
    this.at = end;
    return size;
  }

  /** Chunks end on multiples of their size, so that no stored block is decoded twice. */
  private readChunk(): boolean {
    const { shard, positions, lcps, range, nextLeaf: start } = this;
    if (start === range.end) return false;
    const end = Math.min(start - (start % positions.length) + positions.length, range.end);
    shard.suffixArray.read(start, end, positions);
    shard.lcp.read(start, end, lcps);
    if (start === range.start) lcps[0] = 0;
    this.nextLeaf = end;
    this.at = 0;
    this.filled = this.thin(end - start);
    this.leavesRead += end - start;
    return true;
  }

  /** May drop suffixes from a new chunk of `count`, though not all of them. Returns how many are left. */
  protected thin(count: number): number {
    return count;
  }

  protected measure(size: number): void {
    const { batch, number } = this;
    const { documents } = this.shard;
    for (let i = 0; i < size; i += FIELDS) {
      const position = batch[i + POSITION];
      batch[i + SHARD] = number;
      batch[i + LENGTH] = documents.ends[documents.documentAt(position)] - position;
    }
  }

  /**
   * A comparison of a suffix starts where it parts from its predecessor, or a little further on. Reading those
   * places in a loop that does nothing else lets the cache misses overlap.
   */
  private fetchText(size: number): void {
    const { batch } = this;
    const { text } = this.shard;
    const last = text.length - 1;
    let fetched = 0;
    for (let i = 0; i < size; i += FIELDS) {
      fetched ^= text[Math.min(batch[i + POSITION] + batch[i + LCP], last)];
    }
    this.fetched = fetched & 0xff;
  }
}
