import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  describeByte,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
  TAB,
} from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Parser, Reading } from '../reading.ts';
import { oversizedRecord } from './json-lines.ts';
import { RecordReader } from './record-reader.ts';

const PUNCTUATION = new Uint8Array(256);
for (const byte of [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, COLON, QUOTE])
  PUNCTUATION[byte] = 1;

/**
 * JSON laid out in any way: an array of records, or records one after another. This only finds where each
 * record ends, and hands it on as one line, without the blanks between its parts.
 */
export class JsonValuesParser implements Parser {
  line = 1;
  readonly #reading: Reading;
  readonly #records: RecordReader;
  readonly #record = new ByteBuffer();
  /** What may come next outside a record. */
  #expecting: 'value' | 'first element' | 'element' | 'comma' = 'value';
  /** The line on which the open record started, or 0 outside one. */
  #recordLine = 0;
  #count = 0;
  #depth = 0;
  #inString = false;
  #escaped = false;
  #afterBlank = false;
  /** The open record has been rejected already, and is only followed to its end. */
  #abandoned = false;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#records = new RecordReader(reading);
  }

  write(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; ) {
      if (this.#recordLine === 0) at = this.#readBetween(chunk, at);
      else at = this.#inString ? this.#readString(chunk, at) : this.#readStructure(chunk, at);
    }
    if (this.#recordLine !== 0) this.#checkSize();
  }

  end(): void {
    if (this.#recordLine !== 0 && this.#depth === 0 && !this.#inString) this.#endRecord();
    if (this.#recordLine !== 0 || this.#expecting !== 'value') {
      const what = this.#recordLine ? 'the record that starts here' : 'its array';
      throw this.#reading.error(
        this.#recordLine || this.line,
        `the file ends within ${what}.\nCheck that it is whole.`,
      );
    }
    this.#records.end();
  }

  #readBetween(chunk: Buffer, at: number): number {
    const byte = chunk[at];
    const expecting = this.#expecting;
    if (byte === LF) this.line++;
    if (byte === LF || byte === SPACE || byte === TAB) return at + 1;
    if (byte === OPEN_BRACKET && expecting === 'value') this.#expecting = 'first element';
    else if (byte === COMMA && expecting === 'comma') this.#expecting = 'element';
    else if (byte === CLOSE_BRACKET && expecting !== 'value') this.#expecting = 'value';
    else if (expecting === 'comma' || byte === COMMA || byte === CLOSE_BRACKET || byte === CLOSE_BRACE) {
      const wanted = expecting === 'comma' ? '"," or "]"' : 'a record';
      throw this.#lostTrack(`expected ${wanted} but found ${describeByte(byte)}`);
    } else {
      this.#recordLine = this.line;
      return at;
    }
    return at + 1;
  }

  #readString(chunk: Buffer, start: number): number {
    let escaped = this.#escaped;
    let at = start;
    for (; at < chunk.length && (escaped || chunk[at] !== QUOTE); at++) {
      if (chunk[at] === LF) throw this.#lostTrack('expected a closing quote but found the end of the line');
      escaped = !escaped && chunk[at] === BACKSLASH;
    }
    this.#escaped = escaped;
    this.#inString = at === chunk.length;
    const end = this.#inString ? at : at + 1;
    this.#record.append(chunk, start, end);
    if (!this.#inString && this.#depth === 0) this.#endRecord();
    return end;
  }

  #readStructure(chunk: Buffer, start: number): number {
    const record = this.#record;
    for (let at = start; at < chunk.length; at++) {
      const byte = chunk[at];
      const isBlank = byte === SPACE || byte === LF || byte === TAB;
      const closes = byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
      if (this.#depth === 0 && (isBlank || closes || byte === COMMA)) {
        this.#endRecord();
        return at;
      }
      if (byte === LF) this.line++;
      // A blank between two words stays, or the broken "1 2" would pass for 12.
      const dividesWords =
        this.#afterBlank && !PUNCTUATION[byte] && !PUNCTUATION[record.bytes[record.length - 1]];
      this.#afterBlank = isBlank;
      if (isBlank) continue;
      if (dividesWords) record.appendByte(SPACE);
      record.appendByte(byte);
      if (byte === OPEN_BRACE || byte === OPEN_BRACKET) this.#depth++;
      this.#inString = byte === QUOTE;
      if (closes && --this.#depth === 0) this.#endRecord();
      if (this.#inString || this.#recordLine === 0) return at + 1;
    }
    return chunk.length;
  }

  #checkSize(): void {
    if (!this.#abandoned && this.#record.length > this.#reading.settings.limits.recordBytes) {
      this.#records.reject(this.#recordLine, oversizedRecord(this.#reading));
      this.#abandoned = true;
    }
    if (this.#abandoned) this.#record.length = 0;
  }

  #endRecord(): void {
    const inArray = this.#expecting !== 'value';
    this.#checkSize();
    this.#record.appendByte(LF);
    // An array may lie on one line, so its elements go by their number.
    const number = inArray ? ++this.#count : this.#recordLine;
    if (!this.#abandoned) this.#records.read(this.#record, 0, this.#recordLine, number);
    if (inArray) this.#expecting = 'comma';
    this.#record.length = this.#recordLine = 0;
    this.#abandoned = false;
  }

  #lostTrack(why: string): Error {
    return this.#reading.error(
      this.line,
      `invalid JSON: ${why}.\nMend it: no later record can be found safely.`,
    );
  }
}
