const FIRST_SHARD = 0;
const SECOND_SHARD = 1;
const DIAGONAL = 2;
const CHECKPOINT = 3;
const END = 4;
const FIELDS = 5;

/** Enough for every checkpoint of a text that is half a copy of its other half. */
const CHECKPOINTS_A_BUCKET = 4;
const LEAST_BUCKETS = 1024;

/**
 * Remembers that two shards agree along a diagonal, from a checkpoint up to some end. An entry holds its whole key,
 * so the hash only chooses its place: a collision forgets an entry, which costs time and never an answer.
 *
 * A bucket has two slots. The first keeps the roundest checkpoint that it has been offered, since that one saves
 * the most reading, and the second keeps the latest. In a table that is too small, comparisons only run on to
 * rounder checkpoints.
 */
export class MatchMemo {
  static readonly BYTES_A_CHECKPOINT = (2 * FIELDS * Int32Array.BYTES_PER_ELEMENT) / CHECKPOINTS_A_BUCKET;
  private readonly entries: Int32Array;
  private readonly buckets: number;

  constructor(checkpoints: number) {
    this.buckets = Math.max(LEAST_BUCKETS, Math.ceil(checkpoints / CHECKPOINTS_A_BUCKET));
    this.entries = new Int32Array(this.buckets * 2 * FIELDS);
  }

  /** Where the match is known to reach, or 0. */
  get(a: number, b: number, diagonal: number, checkpoint: number): number {
    const first = this.bucketOf(a, b, diagonal, checkpoint);
    if (this.holds(first, a, b, diagonal, checkpoint)) return this.entries[first + END];
    return this.holds(first + FIELDS, a, b, diagonal, checkpoint) ? this.entries[first + FIELDS + END] : 0;
  }

  set(a: number, b: number, diagonal: number, checkpoint: number, end: number): void {
    if (this.get(a, b, diagonal, checkpoint) >= end) return;
    const { entries } = this;
    let slot = this.bucketOf(a, b, diagonal, checkpoint);
    if (!this.holds(slot, a, b, diagonal, checkpoint)) {
      if (roundness(checkpoint) <= roundness(entries[slot + CHECKPOINT])) slot += FIELDS;
      else entries.copyWithin(slot + FIELDS, slot, slot + FIELDS);
    }
    entries[slot + FIRST_SHARD] = a;
    entries[slot + SECOND_SHARD] = b;
    entries[slot + DIAGONAL] = diagonal;
    entries[slot + CHECKPOINT] = checkpoint;
    entries[slot + END] = end;
  }

  private holds(slot: number, a: number, b: number, diagonal: number, checkpoint: number): boolean {
    const { entries } = this;
    return (
      entries[slot + CHECKPOINT] === checkpoint &&
      entries[slot + DIAGONAL] === diagonal &&
      entries[slot + FIRST_SHARD] === a &&
      entries[slot + SECOND_SHARD] === b
    );
  }

  private bucketOf(a: number, b: number, diagonal: number, checkpoint: number): number {
    const hash = mix(mix(mix(a ^ (b << 16)) ^ diagonal) ^ checkpoint);
    return ((hash >>> 1) % this.buckets) * 2 * FIELDS;
  }
}

/** The greatest power of two that divides a checkpoint, or 0 for an empty slot. */
function roundness(checkpoint: number): number {
  return checkpoint & -checkpoint;
}

function mix(value: number): number {
  const product = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  return product ^ (product >>> 15);
}
