/** Marks are one bit a position: whether the window that starts there is a copy, and is to go. */
export function markWords(symbols: number): number {
  return (symbols >>> 5) + 1;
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

const PENDING = 256;

/** Sets marks that other threads are setting too. With no marks, it does nothing. */
export class Marker {
  private readonly marks: Int32Array | undefined;
  private readonly pending = new Int32Array(PENDING);
  private count = 0;

  constructor(marks: Int32Array | undefined) {
    this.marks = marks;
  }

  mark(position: number): void {
    this.pending[this.count++] = position;
    if (this.count === PENDING) this.flush();
  }

  /** An atomic write waits for its cache miss alone. So a first loop fetches the words, and drops what is set. */
  flush(): void {
    const { marks, pending, count } = this;
    this.count = 0;
    if (!marks) return;
    let unset = 0;
    for (let i = 0; i < count; i++) {
      const position = pending[i];
      pending[unset] = position;
      unset += (~marks[position >>> 5] >>> (position & 31)) & 1;
    }
    for (let i = 0; i < unset; i++) Atomics.or(marks, pending[i] >>> 5, 1 << (pending[i] & 31));
  }
}
