import { SuffixmillError } from '@suffixmill/core';

const DEPTH = 0;
const FIRST = 1;
const DUPLICATES = 2;
const FIELDS = 3;

/** The array grows by doubling, and the smaller ones may not have been collected yet. */
export const BYTES_A_NODE = 2 * FIELDS * Float64Array.BYTES_PER_ELEMENT;

/**
 * The path from the root of the suffix tree to the present leaf. Each node has its string depth, the rank of its
 * first leaf, and how many of its leaves so far are not the first of their document. The root is always there.
 */
export class OpenNodes {
  private nodes = new Float64Array(FIELDS * 256);
  private top = 0;
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  get depth(): number {
    return this.nodes[this.top + DEPTH];
  }

  get first(): number {
    return this.nodes[this.top + FIRST];
  }

  get duplicates(): number {
    return this.nodes[this.top + DUPLICATES];
  }

  push(depth: number, first: number): void {
    this.top += FIELDS;
    if (this.top === this.nodes.length) this.grow();
    const { nodes, top } = this;
    nodes[top + DEPTH] = depth;
    nodes[top + FIRST] = first;
    nodes[top + DUPLICATES] = 0;
  }

  pop(): void {
    this.top -= FIELDS;
  }

  addDuplicates(count: number): void {
    this.nodes[this.top + DUPLICATES] += count;
  }

  /** Counts the present leaf as a duplicate at the deepest node that also holds the earlier leaf `rank`. */
  addDuplicateOf(rank: number): void {
    const { nodes } = this;
    if (rank < nodes[FIELDS + FIRST]) return;
    let low = 1;
    let high = (this.top / FIELDS) | 0;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (nodes[middle * FIELDS + FIRST] <= rank) low = middle;
      else high = middle - 1;
    }
    nodes[low * FIELDS + DUPLICATES]++;
  }

  private grow(): void {
    const held = this.nodes.length / FIELDS;
    if (2 * held > this.most) {
      throw new SuffixmillError(
        'limit_exceeded',
        `the corpus has a run or a periodic stretch in which more than ${held} repeats lie one within another, ` +
          `and each takes ${BYTES_A_NODE} bytes in each thread. Raise --memory, or lower --threads.`,
      );
    }
    const larger = new Float64Array(2 * this.nodes.length);
    larger.set(this.nodes);
    this.nodes = larger;
  }
}
