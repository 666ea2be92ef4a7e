import { setImmediate as letEventsRun } from 'node:timers/promises';

const BUFFER_BYTES = 2 ** 20;

/** Passes lent chunks through two buffers in turn, so that this thread fills one while the system writes the other. */
export async function* writeBehind(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const filled = fillInTurn(content);
  for (let next = await filled.next(); !next.done; ) {
    // The pause lets the write start first.
    const ahead = letEventsRun().then(() => filled.next());
    ahead.catch(() => {}); // Thrown below if the writer goes on, and of no interest if it has failed.
    yield next.value;
    next = await ahead;
  }
}

async function* fillInTurn(content: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  let buffer: Buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  let other: Buffer | undefined;
  let length = 0;
  for await (const chunk of content) {
    for (let at = 0; at < chunk.length; at += BUFFER_BYTES) {
      const piece = chunk.subarray(at, at + BUFFER_BYTES);
      // So a long piece starts a buffer. Copying from shared memory to an odd place is four times slower.
      if (length + piece.length > BUFFER_BYTES) {
        yield buffer.subarray(0, length);
        [buffer, other, length] = [other ?? Buffer.allocUnsafeSlow(BUFFER_BYTES), buffer, 0];
      }
      buffer.set(piece, length);
      length += piece.length;
    }
  }
  if (length > 0) yield buffer.subarray(0, length);
}
