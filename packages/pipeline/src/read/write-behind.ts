import { setImmediate as letEventsRun } from 'node:timers/promises';

const BUFFER_BYTES = 2 ** 20;

/**
 * Passes streams of lent chunks through two buffers in turn, so that one is filled on this thread while the
 * system writes the other. It serves one stream at a time.
 */
export class WriteBehind {
  readonly #buffers = [Buffer.allocUnsafeSlow(BUFFER_BYTES), Buffer.allocUnsafeSlow(BUFFER_BYTES)];

  async *pass(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    const filled = this.#fillInTurn(content);
    for (let next = await filled.next(); !next.done; ) {
      // The pause lets the write start first.
      const ahead = letEventsRun().then(() => filled.next());
      ahead.catch(() => {}); // Thrown below if the writer goes on, and of no interest if it has failed.
      yield next.value;
      next = await ahead;
    }
  }

  async *#fillInTurn(content: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    let [buffer, other] = this.#buffers;
    let length = 0;
    for await (const chunk of content) {
      for (let at = 0; at < chunk.length; ) {
        const piece = chunk.subarray(at, at + BUFFER_BYTES - length);
        buffer.set(piece, length);
        at += piece.length;
        length += piece.length;
        if (length < BUFFER_BYTES) continue;
        yield buffer;
        [buffer, other, length] = [other, buffer, 0];
      }
    }
    if (length > 0) yield buffer.subarray(0, length);
  }
}
