import type { CommonPrefixes } from './common-prefixes.ts';
import { BATCH, FIELDS, LCP, LENGTH, POSITION, SHARD, type SuffixStream } from './suffix-stream.ts';

/** The LCP at the head of a stream that has ended. It loses to every suffix. */
const ENDED = -1;

/** One order over several streams. Equal suffixes come in the order of their streams. */
export function mergeStreams(streams: SuffixStream[], prefixes: CommonPrefixes): SuffixStream {
  if (streams.length === 1) return streams[0];
  const middle = streams.length >>> 1;
  const left = mergeStreams(streams.slice(0, middle), prefixes);
  return new Merge(left, mergeStreams(streams.slice(middle), prefixes), prefixes);
}

/**
 * The LCP-aware merge of two streams. The LCP of each stream's head is kept relative to the suffix that went out
 * last. If the two differ, the head that shares more is the smaller, and the other's LCP stays right. Only if they
 * are equal is text compared, and then only from there on.
 *
 * Once it has ended it is as new, and can merge the next range that its streams are pointed at.
 */
class Merge implements SuffixStream {
  readonly batch = new Int32Array(BATCH * FIELDS);
  private readonly left: SuffixStream;
  private readonly right: SuffixStream;
  private readonly prefixes: CommonPrefixes;
  private leftAt = 0;
  private leftEnd = 0;
  private rightAt = 0;
  private rightEnd = 0;

  constructor(left: SuffixStream, right: SuffixStream, prefixes: CommonPrefixes) {
    this.left = left;
    this.right = right;
    this.prefixes = prefixes;
  }

  read(): number {
    const out = this.batch;
    const a = this.left.batch;
    const b = this.right.batch;
    let { leftAt: i, leftEnd, rightAt: j, rightEnd } = this;
    let size = 0;
    for (; size < out.length; size += FIELDS) {
      if (i === leftEnd) {
        i = 0;
        leftEnd = refill(this.left);
      }
      if (j === rightEnd) {
        j = 0;
        rightEnd = refill(this.right);
      }
      const leftLcp = a[i + LCP];
      const rightLcp = b[j + LCP];
      if (leftLcp === rightLcp && leftLcp === ENDED) break;
      if (leftLcp > rightLcp || (leftLcp === rightLcp && this.leftIsFirst(a, i, b, j))) {
        copySuffix(a, i, out, size);
        i += FIELDS;
      } else {
        copySuffix(b, j, out, size);
        j += FIELDS;
      }
    }
    if (size === 0) leftEnd = rightEnd = 0;
    this.leftAt = i;
    this.leftEnd = leftEnd;
    this.rightAt = j;
    this.rightEnd = rightEnd;
    return size;
  }

  /** Compares two heads of equal LCP. The one that stays behind gets its LCP with the other. */
  private leftIsFirst(a: Int32Array, i: number, b: Int32Array, j: number): boolean {
    const { prefixes } = this;
    const known = a[i + LCP];
    const leftShard = a[i + SHARD];
    const rightShard = b[j + SHARD];
    const p = a[i + POSITION];
    const q = b[j + POSITION];
    const most = Math.min(a[i + LENGTH], b[j + LENGTH]);
    const shared = known + prefixes.length(leftShard, p + known, rightShard, q + known, most - known);
    const isFirst =
      shared === most
        ? a[i + LENGTH] === most
        : prefixes.texts[leftShard][p + shared] < prefixes.texts[rightShard][q + shared];
    if (isFirst) b[j + LCP] = shared;
    else a[i + LCP] = shared;
    return isFirst;
  }
}

/** Returns where the stream's new batch ends. A stream that has ended gets one suffix, which never goes out. */
function refill(stream: SuffixStream): number {
  const size = stream.read();
  if (size > 0) return size;
  stream.batch[LCP] = ENDED;
  return FIELDS;
}

function copySuffix(from: Int32Array, at: number, to: Int32Array, size: number): void {
  to[size + SHARD] = from[at + SHARD];
  to[size + POSITION] = from[at + POSITION];
  to[size + LENGTH] = from[at + LENGTH];
  to[size + LCP] = from[at + LCP];
}
