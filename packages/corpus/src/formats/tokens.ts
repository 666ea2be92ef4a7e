import { symbolView } from '@suffixmill/core';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Parser, Reading } from '../reading.ts';

/** Raw little-endian token ids. The end token, if there is one, closes a document and is not part of it. */
export class TokensParser implements Parser {
  readonly #reading: Reading;
  readonly #width: 2 | 4;
  /** Aligns a chunk, and keeps the start of an id that the chunk cut. */
  readonly #held = new ByteBuffer();
  #documents = 0;

  constructor(reading: Reading, width: 2 | 4) {
    this.#reading = reading;
    this.#width = width;
    reading.declare('tokens', width);
  }

  write(chunk: Buffer): void {
    const { out, settings } = this.#reading;
    const [held, width] = [this.#held, this.#width];
    held.append(chunk);
    const ids = symbolView(width, held.bytes.buffer, 0, Math.floor(held.length / width));
    const nextEnd = (from: number): number =>
      settings.endToken === undefined ? -1 : ids.indexOf(settings.endToken, from);
    let start = 0;
    for (let end = nextEnd(0); end >= 0; end = nextEnd(start)) {
      out.text.append(held.bytes, start * width, end * width);
      this.#endDocument();
      start = end + 1;
    }
    out.text.append(held.bytes, start * width, ids.byteLength);
    held.drop(ids.byteLength);
    this.#reading.checkLength(out.openSymbols);
  }

  end(): void {
    const reading = this.#reading;
    if (this.#held.length > 0) {
      const why = `its length is not a multiple of ${this.#width} bytes, so it ends within a token id.`;
      throw reading.error(
        undefined,
        `${why}\nCheck that the file is whole, and that --format gives its width.`,
      );
    }
    if (reading.settings.endToken === undefined) {
      reading.out.names.appendString(reading.name);
      reading.endDocument();
    } else if (reading.out.openSymbols > 0) this.#endDocument();
  }

  #endDocument(): void {
    this.#reading.nameByNumber(++this.#documents);
    this.#reading.endDocument();
  }
}
