import { GREATER_THAN, LF, SEMICOLON, SPACE, TAB } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { describeSize } from '../limits.ts';
import type { Flaw, Parser, Reading } from '../reading.ts';
import { appendHeader, appendLetters, Composition, foreignByte } from './letters.ts';

/** A record is a line that starts with ">" and the letters after it, which are streamed. */
export class FastaParser implements Parser {
  line = 1;
  readonly #reading: Reading;
  readonly #composition = new Composition();
  readonly #header = new ByteBuffer();
  /** A record that may yet be left out cannot be streamed, so it waits here. */
  readonly #held: ByteBuffer | undefined;
  #within: 'line start' | 'header' | 'letters' | 'ignored line' = 'line start';
  #record: 'none' | 'open' | 'rejected' = 'none';
  #headerLine = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#held = reading.settings.skipInvalid ? new ByteBuffer() : undefined;
    reading.declare('sequence');
  }

  write(chunk: Buffer): void {
    const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = 0; at < chunk.length; ) {
      if (this.#within === 'line start') at = this.#startLine(chunk, at);
      at = this.#within === 'letters' ? this.#readLetters(chunk, view, at) : this.#readLine(chunk, at);
      if (at < chunk.length && chunk[at] === LF) {
        at++;
        this.line++;
        this.#within = 'line start';
      }
    }
    this.#reading.checkLength(this.#held?.length ?? this.#reading.out.openSymbols, this.#headerLine);
  }

  end(): void {
    this.#endRecord();
    this.#reading.declare('sequence', 1, this.#composition.isNucleotide);
  }

  #startLine(chunk: Buffer, at: number): number {
    const byte = chunk[at];
    if (byte === GREATER_THAN) {
      this.#endRecord();
      this.#record = 'open';
      this.#headerLine = this.line;
      this.#within = 'header';
      return at + 1;
    }
    if (byte === SPACE || byte === TAB) return at + 1;
    if (byte !== LF && byte !== SEMICOLON && this.#record === 'none') {
      this.#reject({ why: 'FASTA must start with a ">" header', remedy: 'Choose another --format' });
    }
    this.#within = byte === SEMICOLON || this.#record !== 'open' ? 'ignored line' : 'letters';
    return at;
  }

  #readLetters(chunk: Buffer, view: DataView, start: number): number {
    const letters = this.#held ?? this.#reading.out.text;
    const before = letters.length;
    const stop = appendLetters(view, start, chunk.length, letters);
    if (!this.#held) this.#composition.add(letters, before);
    if (stop < chunk.length && chunk[stop] !== LF) this.#reject(foreignByte(chunk[stop]));
    return stop;
  }

  #readLine(chunk: Buffer, start: number): number {
    if (this.#within === 'line start') return start;
    const found = chunk.indexOf(LF, start);
    const end = found < 0 ? chunk.length : found;
    if (this.#within !== 'header') return end;
    const limit = this.#reading.settings.limits.headerBytes;
    if (this.#header.length + end - start <= limit) this.#header.append(chunk, start, end);
    else this.#reject({ why: `the header is longer than ${describeSize(limit)}`, code: 'limit_exceeded' });
    return end;
  }

  #reject(flaw: Flaw): void {
    this.#reading.reject(this.line, flaw);
    this.#record = 'rejected';
    this.#within = 'ignored line';
  }

  #endRecord(): void {
    const [reading, held] = [this.#reading, this.#held];
    if (this.#record === 'open') {
      const { text, names } = reading.out;
      if (held) {
        text.appendFrom(held);
        this.#composition.add(held, 0);
      }
      const before = names.length;
      appendHeader(this.#header, names);
      if (names.length === before) reading.nameByNumber(this.#headerLine);
      reading.endDocument(this.#headerLine);
    }
    this.#header.length = 0;
    if (held) held.length = 0;
  }
}
