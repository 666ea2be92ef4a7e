import { LF } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { HEAD_BYTES } from '../bytes/chunks.ts';
import type { Flaw, Reading } from '../reading.ts';
import { announceLayout, chooseLayout, type Layout } from './layout.ts';
import { RecordSplitter } from './record-splitter.ts';
import { BrokenRecord, skipLineEnd, skipValue } from './scanner.ts';
import { Survey } from './survey.ts';

/** Fields are chosen by this many records, or by as few as fill the head. */
const SURVEYED_RECORDS = 100;

/** A record that waits for the layout: where it starts among the held bytes, or what is wrong with it. */
interface Waiting {
  start: number | Flaw;
  line: number;
  number: number;
}

/**
 * Turns records into documents, for every format that has fields: tables and JSON arrays hand theirs over as
 * lines of JSON too. The first records wait until they have shown which field is the text.
 */
export class RecordReader {
  layout: Layout | undefined;
  readonly #reading: Reading;
  #splitter: RecordSplitter | undefined;
  readonly #survey = new Survey();
  readonly #held = new ByteBuffer();
  readonly #waiting: Waiting[] = [];

  constructor(reading: Reading, layout?: Layout) {
    this.#reading = reading;
    this.layout = layout;
    this.#splitter = layout && new RecordSplitter(reading, layout);
  }

  /** Reads the record from `start` to the next LF, and returns the position after that. */
  read(json: ByteBuffer, start: number, line: number, number = line): number {
    try {
      return this.#splitter
        ? this.#splitter.split(json, start, line, number)
        : this.#hold(json, start, line, number);
    } catch (error) {
      if (!(error instanceof BrokenRecord)) throw error;
      this.reject(line, error.flaw);
      return json.bytes.indexOf(LF, start) + 1;
    }
  }

  /** Reports a broken record in its turn, after those that wait. */
  reject(line: number, flaw: Flaw): void {
    if (this.#waiting.length === 0 || !this.#reading.settings.skipInvalid) this.#reading.reject(line, flaw);
    else if (this.#waiting.push({ start: flaw, line, number: line }) >= SURVEYED_RECORDS) this.end();
  }

  end(): void {
    if (this.#waiting.length > 0) this.#settle(this.#waiting[0].line);
  }

  #hold(json: ByteBuffer, start: number, line: number, number: number): number {
    const next = skipLineEnd(json.bytes, skipValue(json, start, this.#reading.settings.limits.nesting));
    this.#survey.add(json, start);
    if (this.#waiting.length + 1 >= SURVEYED_RECORDS || this.#held.length + next - start >= HEAD_BYTES) {
      this.#settle(this.#waiting[0]?.line ?? line);
      return this.read(json, start, line, number);
    }
    this.#waiting.push({ start: this.#held.length, line, number });
    this.#held.append(json.bytes, start, next);
    return next;
  }

  #settle(firstLine: number): void {
    this.layout = chooseLayout(this.#survey.fields, this.#reading, firstLine);
    announceLayout(this.layout, this.#reading);
    this.#splitter = new RecordSplitter(this.#reading, this.layout);
    for (const { start, line, number } of this.#waiting.splice(0)) {
      if (typeof start === 'number') this.read(this.#held, start, line, number);
      else this.reject(line, start);
    }
  }
}
