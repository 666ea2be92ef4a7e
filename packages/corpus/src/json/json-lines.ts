import { LF } from '../bytes/ascii.ts';
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import { type LineHandler, WholeLines } from '../bytes/whole-lines.ts';
import { describeSize } from '../limits.ts';
import type { Flaw, Parser, Reading } from '../reading.ts';
import type { Layout } from './layout.ts';
import { RecordReader } from './record-reader.ts';
import { skipBlanks } from './scanner.ts';

export function oversizedRecord({ settings }: Reading): Flaw {
  const why = `the record is longer than ${describeSize(settings.limits.recordBytes)}`;
  return { why, remedy: 'Give so long a text a file of its own', code: 'limit_exceeded' };
}

/** One record on each line that is not blank. */
export class JsonLinesParser implements Parser, LineHandler {
  readonly #reading: Reading;
  readonly #lines: WholeLines;
  readonly #records: RecordReader;

  constructor(reading: Reading, firstLine = 1, layout?: Layout) {
    this.#reading = reading;
    this.#lines = new WholeLines(this, reading.settings.limits.recordBytes, firstLine);
    this.#records = new RecordReader(reading, layout);
  }

  get line(): number {
    return this.#lines.line;
  }

  get layout(): Layout | undefined {
    return this.#records.layout;
  }

  write(chunk: Buffer): void {
    this.#lines.write(chunk);
  }

  end(): void {
    this.#lines.end();
    this.#records.end();
  }

  spoil(flaw: Flaw): void {
    if (this.#lines.abandonLine()) this.#records.reject(this.line, flaw);
  }

  readLine(lines: ByteBuffer, start: number, line: number): number {
    const { bytes } = lines;
    // Files that were joined keep their byte-order marks.
    const hasMark = bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf;
    const at = skipBlanks(bytes, hasMark ? start + 3 : start);
    return bytes[at] === LF ? at + 1 : this.#records.read(lines, at, line);
  }

  refuseLine(line: number): void {
    this.#records.reject(line, oversizedRecord(this.#reading));
  }
}
