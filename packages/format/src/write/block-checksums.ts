import { crc32 } from 'node:zlib';
import { bytesOf } from '../bytes.ts';
import { BLOCK_BYTES } from '../shard/layout.ts';

/** The checksum of each block of a section that arrives in chunks of any size. */
export class BlockChecksums {
  /** How much of the section has been seen. */
  bytes = 0;
  readonly #sums: number[] = [];

  add(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; ) {
      const filled = this.bytes % BLOCK_BYTES;
      const piece = chunk.subarray(at, at + BLOCK_BYTES - filled);
      this.#sums.push(crc32(piece, filled === 0 ? 0 : this.#sums.pop()));
      at += piece.length;
      this.bytes += piece.length;
    }
  }

  encode(): Buffer {
    return bytesOf(Uint32Array.from(this.#sums));
  }
}
