import { AT_SIGN, LF, PLUS, SPACE } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { type LineHandler, WholeLines } from '../bytes/whole-lines.ts';
import { describeSize } from '../limits.ts';
import type { Flaw, Parser, Reading } from '../reading.ts';
import { appendHeader, appendLetters, Composition, foreignByte } from './letters.ts';

/** A record is an "@" header, letters, a "+" line, and one quality for each letter. Both may be wrapped. */
export class FastqParser implements Parser, LineHandler {
  readonly #reading: Reading;
  readonly #lines: WholeLines;
  readonly #composition = new Composition();
  readonly #header = new ByteBuffer();
  readonly #letters = new ByteBuffer();
  #expecting: 'header' | 'letters' | 'qualities' = 'header';
  #headerLine = 0;
  /** Qualities take no more lines than the letters did, or too few of them would swallow the next header. */
  #linesLeft = 0;
  #qualities = 0;
  /** From a broken record to the next sure header. Until then, a line that starts with "@" may be qualities. */
  #lost = false;
  #afterPlus = false;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#lines = new WholeLines(this, reading.settings.limits.recordBytes);
    reading.declare('sequence');
  }

  get line(): number {
    return this.#lines.line;
  }

  write(chunk: Buffer): void {
    this.#lines.write(chunk);
  }

  end(): void {
    this.#lines.end();
    if (this.#expecting === 'qualities' && this.#letters.length === 0) this.#endRecord();
    if (this.#expecting !== 'header')
      this.#reject(this.#headerLine, { why: 'the file ends within this record' });
    this.#reading.declare('sequence', 1, this.#composition.isNucleotide);
  }

  readLine(lines: ByteBuffer, start: number, line: number): number {
    const { bytes } = lines;
    const next = bytes.indexOf(LF, start) + 1;
    let end = next - 1;
    while (end > start && bytes[end - 1] <= SPACE) end--;
    if (this.#expecting === 'qualities') this.#readQualities(end - start, line);
    else if (bytes[start] === AT_SIGN) this.#readHeader(bytes, start + 1, end, line);
    else if (this.#expecting === 'letters') this.#readLetters(lines, start, end, line);
    else if (end > start) this.#reject(line, { why: 'a FASTQ record must start with "@"' });
    this.#afterPlus = bytes[start] === PLUS;
    return next;
  }

  refuseLine(line: number): void {
    const limit = describeSize(this.#reading.settings.limits.recordBytes);
    this.#reject(line, { why: `the record is longer than ${limit}`, code: 'limit_exceeded' });
  }

  #readHeader(bytes: Buffer, start: number, end: number, line: number): void {
    if (this.#expecting === 'letters') this.#reject(this.#headerLine, { why: 'the record has no "+" line' });
    if (!this.#afterPlus) this.#lost = false;
    this.#header.length = this.#letters.length = this.#linesLeft = this.#qualities = 0;
    this.#header.append(bytes, start, end);
    this.#headerLine = line;
    this.#expecting = 'letters';
  }

  #readLetters({ bytes, view }: ByteBuffer, start: number, end: number, line: number): void {
    if (bytes[start] === PLUS) {
      this.#expecting = 'qualities';
      this.#lost = false;
      return;
    }
    this.#linesLeft++;
    const stop = appendLetters(view, start, end, this.#letters);
    if (stop < end) this.#reject(line, foreignByte(bytes[stop]));
    else if (this.#letters.length > this.#reading.settings.limits.recordBytes) this.refuseLine(line);
  }

  #readQualities(count: number, line: number): void {
    const letters = this.#letters.length;
    this.#qualities += count;
    if (this.#qualities === letters) this.#endRecord();
    else if (this.#qualities > letters || --this.#linesLeft === 0) {
      this.#reject(line, { why: `the record has ${letters} letters but ${this.#qualities} qualities` });
    }
  }

  #reject(line: number, flaw: Flaw): void {
    if (!this.#lost) this.#reading.reject(line, flaw);
    this.#lost = true;
    this.#expecting = 'header';
  }

  #endRecord(): void {
    const { text, names } = this.#reading.out;
    text.appendFrom(this.#letters);
    this.#composition.add(this.#letters, 0);
    if (this.#header.length > 0) appendHeader(this.#header, names);
    else this.#reading.nameByNumber(this.#headerLine);
    this.#reading.endDocument(this.#headerLine);
    this.#expecting = 'header';
  }
}
