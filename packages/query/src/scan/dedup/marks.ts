/**
 * Marks are one bit a position: whether the window that starts there is a copy, and is to go. They are set a *stripe*
 * of positions at a time, and the array ends with a lock for each stripe.
 */
const STRIPE_BITS = 21;
const MOST_PENDING = 2048;

const stripesOf = (symbols: number): number => (symbols >>> STRIPE_BITS) + 1;
const pendingOf = (symbols: number): number => Math.min(MOST_PENDING, (symbols >>> 4) + 1);

export function markWords(symbols: number): number {
  return (symbols >>> 5) + 1 + stripesOf(symbols);
}

/** The first marked position in `start..end - 1`, or `end`. */
export function nextMark(marks: Int32Array, start: number, end: number): number {
  for (let at = start; at < end; at = (at | 31) + 1) {
    const rest = marks[at >>> 5] >> (at & 31);
    if (rest !== 0) return Math.min(at + 31 - Math.clz32(rest & -rest), end);
  }
  return end;
}

/** The last marked position in `start..end - 1`, or -1. */
export function lastMark(marks: Int32Array, start: number, end: number): number {
  for (let at = end - 1; at >= start; at = (at & ~31) - 1) {
    const rest = marks[at >>> 5] << (31 - (at & 31));
    if (rest !== 0) return at - Math.clz32(rest) >= start ? at - Math.clz32(rest) : -1;
  }
  return -1;
}

/**
 * Sets marks that other threads are setting too. An atomic write for each would wait for its cache miss alone, so
 * marks gather by stripe, and go in together under its lock. With no marks, it does nothing.
 */
export class Marker {
  private readonly marks: Int32Array | undefined;
  private readonly capacity: number;
  /** `capacity` slots for each stripe, and how many of them are in use. */
  private readonly pending: Int32Array;
  private readonly counts: Int32Array;

  static bytesFor(symbols: number): number {
    return 4 * stripesOf(symbols) * (pendingOf(symbols) + 1);
  }

  constructor(marks: Int32Array | undefined, symbols: number) {
    this.marks = marks;
    this.capacity = pendingOf(symbols);
    this.counts = new Int32Array(stripesOf(symbols));
    this.pending = new Int32Array(this.counts.length * this.capacity);
  }

  mark(position: number): void {
    const stripe = position >>> STRIPE_BITS;
    const count = this.counts[stripe]++;
    this.pending[stripe * this.capacity + count] = position;
    if (count + 1 === this.capacity) this.flushStripe(stripe);
  }

  flush(): void {
    for (let stripe = 0; stripe < this.counts.length; stripe++) this.flushStripe(stripe);
  }

  private flushStripe(stripe: number): void {
    const { marks, pending, counts } = this;
    const start = stripe * this.capacity;
    const end = start + counts[stripe];
    counts[stripe] = 0;
    if (!marks) return;
    const lock = marks.length - 1 - stripe;
    while (Atomics.exchange(marks, lock, 1) === 1) Atomics.wait(marks, lock, 1);
    for (let i = start; i < end; i++) marks[pending[i] >>> 5] |= 1 << pending[i];
    Atomics.store(marks, lock, 0);
    Atomics.notify(marks, lock);
  }
}
