import { isAscii, isUtf8 } from 'node:buffer';
import { hex } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Encoding } from './names.ts';
import { characterLength, completeLength, putCodePoint, windows1252 } from './utf8.ts';

/** Where a decoder sends its work, in the order of the input. */
export interface DecodedText {
  /** Whole characters of UTF-8. */
  write(bytes: Buffer): void;
  /** A byte was read as Windows-1252. */
  stray(describe: () => string): void;
  undecodable(what: string): void;
}

export interface Decoder {
  write(chunk: Buffer): void;
  end(): void;
}

export async function createDecoder(encoding: Encoding, text: DecodedText, offset: number): Promise<Decoder> {
  if (encoding.name === 'utf-8') return new Utf8Decoder(text, encoding.lenient ?? false, offset);
  if (encoding.name === 'windows-1252') return westernDecoder(text);
  return libraryDecoder(encoding.name, text);
}

/** Hands valid chunks on untouched, after one native check. Only a chunk that fails it is walked. */
class Utf8Decoder implements Decoder {
  readonly #text: DecodedText;
  readonly #lenient: boolean;
  readonly #mended = new ByteBuffer();
  /** The start of a character that the last chunk cut, and where it lies in the source. */
  #carried = Buffer.alloc(0);
  #offset: number;

  constructor(text: DecodedText, lenient: boolean, offset: number) {
    this.#text = text;
    this.#lenient = lenient;
    this.#offset = offset;
  }

  write(chunk: Buffer): void {
    const bytes = this.#carried.length > 0 ? Buffer.concat([this.#carried, chunk]) : chunk;
    const whole = bytes.subarray(0, completeLength(bytes));
    if (isUtf8(whole)) this.#text.write(whole);
    else this.#mend(whole);
    this.#offset += whole.length;
    this.#carried = Buffer.from(bytes.subarray(whole.length));
  }

  end(): void {
    this.#mend(this.#carried);
  }

  #mend(bytes: Buffer): void {
    const mended = this.#mended;
    let start = 0;
    for (let at = 0; at < bytes.length; ) {
      const length = bytes[at] < 0x80 ? 1 : characterLength(bytes, at);
      if (length === 0) {
        mended.append(bytes, start, at);
        this.#replace(bytes[at], this.#offset + at);
        start = at + 1;
      }
      at += length || 1;
    }
    mended.append(bytes, start);
    this.#flush();
  }

  #replace(byte: number, offset: number): void {
    const mended = this.#mended;
    if (this.#lenient) {
      this.#text.stray(() => `byte ${offset.toLocaleString('en')}: ${hex(byte)}`);
      mended.reserve(3);
      mended.length = putCodePoint(mended.bytes, mended.length, windows1252(byte));
    } else {
      this.#flush();
      this.#text.undecodable(`${hex(byte)} at byte ${offset.toLocaleString('en')}`);
    }
  }

  #flush(): void {
    this.#text.write(this.#mended.content());
    this.#mended.length = 0;
  }
}

function westernDecoder(text: DecodedText): Decoder {
  const decoded = new ByteBuffer();
  return {
    write(chunk) {
      if (isAscii(chunk)) return text.write(chunk);
      decoded.reserve(3 * chunk.length);
      let length = 0;
      for (let at = 0; at < chunk.length; at++)
        length = putCodePoint(decoded.bytes, length, windows1252(chunk[at]));
      text.write(decoded.bytes.subarray(0, length));
    },
    end() {},
  };
}

async function libraryDecoder(name: string, text: DecodedText): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const decoder = iconv.getDecoder(name, { stripBOM: false });
  const unitBytes = Number(/^utf-(16|32)/.exec(name)?.[1] ?? 8) / 8;
  // The library marks what it cannot decode with U+FFFD, which only Unicode's own encodings can really hold.
  const failure = unitBytes > 1 || name === 'gb18030' ? /\p{Surrogate}/u : /\ufffd/;
  let carried = '';
  let length = 0;
  const send = (decoded: string): void => {
    for (const [index, piece] of decoded.split(failure).entries()) {
      if (index > 0) text.undecodable('a character');
      text.write(Buffer.from(piece));
    }
  };
  return {
    write(chunk) {
      length += chunk.length;
      const decoded = carried + decoder.write(chunk);
      carried = /[\ud800-\udbff]/.test(decoded.slice(-1)) ? decoded.slice(-1) : '';
      send(decoded.slice(0, decoded.length - carried.length));
    },
    end() {
      send(carried + (decoder.end() ?? ''));
      if (length % unitBytes !== 0) text.undecodable('the last character');
    },
  };
}
