/** Bytes on their way from a source to a parser. No chunk is empty, and each holds only until the next is asked for. */
export type Chunks = AsyncGenerator<Buffer, void>;

/** Every guess about an input is made from this much of its start, however its bytes arrive. */
export const HEAD_BYTES = 64 * 1024;

export interface Peeked {
  /** Shorter than was asked only if there is no more. It holds until `chunks` is walked. */
  head: Buffer;
  /** All the bytes, those of `head` included. */
  chunks: Chunks;
}

/** Looks at the first bytes without using them up. Closing `chunks` stays the caller's job. */
export async function peek(chunks: Chunks, count: number): Promise<Peeked> {
  const taken: Buffer[] = [];
  let length = 0;
  while (length < count) {
    const { done, value } = await chunks.next();
    if (done) break;
    length += value.length;
    taken.push(length < count ? Buffer.from(value) : value);
  }
  async function* again(): Chunks {
    yield* taken.splice(0);
    yield* chunks;
  }
  const start = taken.length === 1 ? taken[0] : Buffer.concat(taken, Math.min(length, count));
  return { head: start.subarray(0, count), chunks: again() };
}

/** Whether `bytes` holds `mark`, a character for each byte, at `offset`. */
export function hasMark(bytes: Buffer, mark: string, offset = 0): boolean {
  return bytes.toString('latin1', offset, offset + mark.length) === mark;
}
