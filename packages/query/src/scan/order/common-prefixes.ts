import type { Symbols } from '@suffixmill/core';
import { MatchMemo } from './match-memo.ts';

/** Most comparisons end within this many symbols. */
const SHORT = 8;

/**
 * How far the texts of two shards agree from two places on.
 *
 * Every suffix of a long copy is compared with its twin, so reading each comparison to its end would be quadratic.
 * All of them lie on one *diagonal*: the two places are the same distance apart. A long comparison therefore stops
 * at *checkpoints* of the first text, and asks whether an earlier one on its diagonal has passed there. If not, it
 * reads on to a checkpoint at least twice as round, and in the end tells all that it passed how far it came.
 * A copy of n symbols is read O(log n) times, and each of its suffixes costs one gap between checkpoints.
 */
export class CommonPrefixes {
  readonly texts: Symbols[];
  /** Symbols read by long comparisons so far, which is how tests tell linear work from quadratic. */
  compared = 0;
  private readonly views: DataView[];
  private readonly memo: MatchMemo;
  private readonly gap: number;
  private readonly passed: number[] = [];

  /** `gap`, the distance between checkpoints, is a power of two. */
  constructor(texts: Symbols[], gap: number) {
    this.texts = texts;
    this.views = texts.map((text) => new DataView(text.buffer, text.byteOffset, text.byteLength));
    this.gap = gap;
    this.memo = new MatchMemo(texts.reduce((sum, text) => sum + text.length, 0) / gap);
  }

  /** The length, up to `most`, of the common prefix at `p` in shard `a` and at `q` in shard `b`. */
  length(a: number, p: number, b: number, q: number, most: number): number {
    const first = this.texts[a];
    const second = this.texts[b];
    const short = Math.min(most, SHORT);
    for (let length = 0; length < short; length++) {
      if (first[p + length] !== second[q + length]) return length;
    }
    return short === most ? most : this.followDiagonal(a, b, q - p, p + SHORT, p + most) - p;
  }

  /** The first place from `start` on where shard `a` differs from shard `b`, or `end`. */
  private followDiagonal(a: number, b: number, diagonal: number, start: number, end: number): number {
    const { memo, passed, gap } = this;
    let passedCount = 0;
    let checkpoint = this.checkpointAfter(start + (gap >>> 2));
    let at = this.mismatch(a, b, diagonal, start, Math.min(checkpoint, end));
    while (at === checkpoint && at < end) {
      passed[passedCount++] = checkpoint;
      const known = memo.get(a, b, diagonal, checkpoint);
      if (known > at) {
        at = Math.min(known, end);
        checkpoint = this.checkpointAfter(at);
      } else {
        checkpoint += checkpoint & -checkpoint;
      }
      at = this.mismatch(a, b, diagonal, at, Math.min(checkpoint, end));
    }
    for (let i = 0; i < passedCount; i++) memo.set(a, b, diagonal, passed[i], at);
    return at;
  }

  private checkpointAfter(position: number): number {
    return ((position | (this.gap - 1)) >>> 0) + 1;
  }

  /** As `followDiagonal`, by reading: four bytes at a time, then by symbols. */
  private mismatch(a: number, b: number, diagonal: number, start: number, end: number): number {
    const first = this.texts[a];
    const second = this.texts[b];
    let at = start;
    if (first.BYTES_PER_ELEMENT === 1) {
      const firstWords = this.views[a];
      const secondWords = this.views[b];
      while (at <= end - 4 && firstWords.getInt32(at, true) === secondWords.getInt32(at + diagonal, true)) {
        at += 4;
      }
    }
    while (at < end && first[at] === second[at + diagonal]) at++;
    this.compared += at - start;
    return at;
  }
}
