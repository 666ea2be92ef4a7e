import { ZERO } from './ascii.ts';

/** Up to here, a loop copies faster than a call into the runtime. */
const SHORT_COPY = 48;

/** Room kept after the content, so that a loop which moves four bytes at a time may overshoot. */
const SLACK = 4;

const LEAST_BYTES = 64;

/** Each source has several buffers that it never writes to, so none has memory before it needs some. */
const NO_BYTES: Buffer = Buffer.allocUnsafeSlow(0);
const NO_VIEW: DataView = new DataView(NO_BYTES.buffer);

/** A growing run of bytes. Hot loops `reserve` room, write into `bytes`, and set `length` themselves. */
export class ByteBuffer {
  bytes = NO_BYTES;
  /** Over the same memory as `bytes`, for moving four at a time. */
  view = NO_VIEW;
  length = 0;

  /** Makes room for `count` more bytes, which may replace `bytes` and `view`. */
  reserve(count: number): void {
    if (this.length + count + SLACK > this.bytes.length) this.#grow(this.length + count + SLACK);
  }

  #grow(needed: number): void {
    // Never from Node's pool: token ids need the memory to start on a multiple of four.
    const larger = Buffer.allocUnsafeSlow(
      Math.max(needed, LEAST_BYTES, Math.min(2 * this.bytes.length, 2 ** 31 + 2 ** 20)),
    );
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  append(from: Buffer, start = 0, end = from.length): void {
    this.reserve(end - start);
    const bytes = this.bytes;
    let at = this.length;
    if (end - start > SHORT_COPY) at += from.copy(bytes, at, start, end);
    else for (let i = start; i < end; i++) bytes[at++] = from[i];
    this.length = at;
  }

  /** As `append`, and faster for the short runs that records are made of. */
  appendFrom(from: ByteBuffer, start = 0, end = from.length): void {
    const count = end - start;
    this.reserve(count);
    const { view, length } = this;
    const source = from.view;
    if (count > 4 * SHORT_COPY) from.bytes.copy(this.bytes, length, start, end);
    else for (let i = 0; i < count; i += 4) view.setInt32(length + i, source.getInt32(start + i, true), true);
    this.length = length + count;
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  appendUint32(value: number): void {
    this.reserve(4);
    this.view.setUint32(this.length, value, true);
    this.length += 4;
  }

  appendDecimal(value: number): void {
    let digits = 1;
    for (let power = 10; power <= value; power *= 10) digits++;
    this.reserve(digits);
    let rest = value;
    for (let at = this.length + digits - 1; at >= this.length; at--) {
      const tens = Math.floor(rest / 10);
      this.bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.length += digits;
  }

  appendString(text: string): void {
    this.reserve(Buffer.byteLength(text));
    this.length += this.bytes.write(text, this.length);
  }

  /** What it holds, without copying. */
  content(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    if (count === 0) return;
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }
}

/** The same memory as a Buffer, whose searching and decoding are native. */
export function asBuffer(bytes: ArrayBufferView): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
