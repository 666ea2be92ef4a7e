import { CR, LF } from './ascii.ts';
import { ByteBuffer } from './byte-buffer.ts';

/** Turns CRLF and a lone CR into LF, across chunks. */
export class LineEnds {
  readonly #changed = new ByteBuffer();
  #afterCr = false;

  /** The result is valid until the next call. */
  normalize(chunk: Buffer): Buffer {
    if (chunk.length === 0) return chunk;
    const start = this.#afterCr && chunk[0] === LF ? 1 : 0;
    this.#afterCr = chunk[chunk.length - 1] === CR;
    if (!chunk.includes(CR)) return chunk.subarray(start);
    this.#changed.reserve(chunk.length);
    const { bytes } = this.#changed;
    let length = 0;
    for (let at = start; at < chunk.length; at++) {
      const byte = chunk[at];
      bytes[length++] = byte === CR ? LF : byte;
      if (byte === CR && at + 1 < chunk.length && chunk[at + 1] === LF) at++;
    }
    return bytes.subarray(0, length);
  }
}
