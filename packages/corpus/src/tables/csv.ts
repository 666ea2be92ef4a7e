import { finished } from 'node:stream/promises';
import { type CsvError, Parser as RowParser } from 'csv-parse';
import { CLOSE_BRACE, COMMA, LF, OPEN_BRACE } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import { HEAD_BYTES } from '../bytes/chunks.ts';
import { RecordReader } from '../json/record-reader.ts';
import { appendJsonString } from '../json/values.ts';
import { describeSize } from '../limits.ts';
import type { Parser, Reading } from '../reading.ts';
import { DELIMITER_LINE, findDialect, isFilled } from './dialect.ts';

interface ParsedRow {
  record: string[];
  /** The row as it was written. */
  raw: string;
}

interface Column {
  /** The column's name as a JSON key, with its colon. */
  key: Buffer;
  isNamed: boolean;
}

const LINE_END = /\r\n?|\n/g;

/** CSV and TSV. Each row below the header becomes a record whose values are strings. */
export class CsvParser implements Parser {
  readonly #reading: Reading;
  readonly #records: RecordReader;
  /** Holds the start of the table until there is enough of it to tell its dialect. */
  readonly #head = new ByteBuffer();
  readonly #json = new ByteBuffer();
  readonly #parsed: (ParsedRow | CsvError)[] = [];
  #rows: RowParser | undefined;
  #columns: Column[] | undefined;
  #rowsBeforeHeader = 0;
  #isQuoted = true;
  /** The line on which the next row starts, and about how much of that row has been seen. */
  #line = 1;
  #openBytes = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#records = new RecordReader(reading);
  }

  write(chunk: Buffer): void {
    if (this.#rows) this.#parse(this.#rows, Buffer.from(chunk));
    else {
      this.#head.append(chunk);
      if (this.#head.length >= HEAD_BYTES) this.#start();
    }
  }

  async end(): Promise<void> {
    await finished((this.#rows ?? this.#start()).end().resume());
    this.#readParsed();
    this.#records.end();
  }

  #start(): RowParser {
    const { name, settings } = this.#reading;
    const content = this.#head.content();
    const { options, headerRow } = findDialect(content.toString('utf8', 0, HEAD_BYTES), name, settings);
    const keep = (row: unknown): undefined => void this.#parsed.push(row as ParsedRow | CsvError);
    // One cell past the limit takes the rest of its row, so the list of cells cannot grow without end.
    const ignore_last_delimiters = settings.limits.columns + 1;
    const rows = new RowParser({
      ...options,
      ignore_last_delimiters,
      raw: true,
      on_record: keep,
      on_skip: keep,
    });
    this.#rows = rows;
    this.#rowsBeforeHeader = headerRow;
    this.#isQuoted = options.quote !== false;
    this.#parse(rows, content);
    return rows;
  }

  /** Rows leave the parser by its callbacks, so it never has to wait and each write is parsed at once. */
  #parse(rows: RowParser, chunk: Buffer): void {
    rows.write(chunk);
    this.#openBytes = this.#parsed.length > 0 ? 0 : this.#openBytes + chunk.length;
    this.#readParsed();
    const limit = this.#reading.settings.limits.rowBytes;
    if (this.#openBytes <= limit) return;
    const message = `the row is longer than ${describeSize(limit)}.\nLook for a quote that is not closed.`;
    throw this.#reading.error(this.#line, message, 'limit_exceeded');
  }

  #readParsed(): void {
    for (const row of this.#parsed.splice(0)) {
      // With relaxed quotes and widths, the parser's only complaint is a quote still open at the end.
      if (row instanceof Error) throw this.#unclosedQuote();
      this.#readRow(row);
      for (const cell of row.record) this.#line += cell.match(LINE_END)?.length ?? 0;
      this.#line++;
    }
  }

  #readRow({ record: cells, raw }: ParsedRow): void {
    if (this.#isQuoted && cells.some((cell) => isRunaway(cell, raw))) throw this.#unclosedQuote();
    const { columns: limit } = this.#reading.settings.limits;
    if (cells.length > limit) {
      const message = `the row has more than ${limit.toLocaleString('en')} cells.\nCheck --delimiter and --format.`;
      throw this.#reading.error(this.#line, message, 'limit_exceeded');
    }
    const isEmpty = !cells.some(isFilled);
    if (this.#columns) {
      // In a table of one column, "" is an empty text and not an empty row.
      if (!isEmpty || (this.#columns.length === 1 && raw.includes('"')))
        this.#readRecord(cells, this.#columns);
    } else if (this.#rowsBeforeHeader-- <= 0 && !isEmpty) this.#columns = nameColumns(cells);
    else if (!isEmpty && !DELIMITER_LINE.test(raw.trim())) {
      this.#reading.warn(
        'skipped_title',
        JSON.stringify(cells.filter(isFilled).join(' ').slice(0, 60)),
        this.#line,
      );
    }
  }

  #readRecord(cells: string[], columns: Column[]): void {
    if (
      cells.length <= columns.findLastIndex(({ isNamed }) => isNamed) ||
      cells.slice(columns.length).some(isFilled)
    ) {
      const why = `the row has ${cells.length} cells but the header has ${columns.length}`;
      this.#records.reject(this.#line, { why, remedy: 'Check its quotes and --delimiter' });
      return;
    }
    const json = this.#json;
    json.length = 0;
    json.appendByte(OPEN_BRACE);
    for (const [index, { key, isNamed }] of columns.entries()) {
      if (!isNamed && !cells[index]) continue;
      if (json.length > 1) json.appendByte(COMMA);
      json.append(key);
      appendJsonString(Buffer.from(cells[index]), json);
    }
    json.appendByte(CLOSE_BRACE);
    json.appendByte(LF);
    this.#records.read(json, 0, this.#line);
  }

  /** Never skipped: the quote has swallowed an unknown number of rows. */
  #unclosedQuote(): Error {
    const remedy = 'Put a cell that holds quotes in quotes, and write those within it twice.';
    return this.#reading.error(this.#line, `a quote opens a cell and is not closed.\n${remedy}`);
  }
}

/** A cell that spans lines without being properly quoted: its opening quote was closed by some later row's. */
function isRunaway(cell: string, raw: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}

/** Every column needs a key of its own, or its cells would be lost. */
function nameColumns(header: string[]): Column[] {
  const taken = new Set<string>();
  return header.map((cell, index) => {
    let name = cell.trim() || `column_${index + 1}`;
    while (taken.has(name)) name = `${name}_${index + 1}`;
    taken.add(name);
    return { key: Buffer.from(`${JSON.stringify(name)}:`), isNamed: isFilled(cell) };
  });
}
