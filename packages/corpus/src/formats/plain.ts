import { LF } from '../bytes/ascii.ts';
import type { Parser, Reading } from '../reading.ts';

/** The whole source is one document. */
export class TextParser implements Parser {
  readonly #reading: Reading;
  readonly #kind: 'text' | 'binary';

  constructor(reading: Reading, kind: 'text' | 'binary') {
    this.#reading = reading;
    this.#kind = kind;
    // An empty file is no text yet: it may lie among sequences or tokens.
    if (kind === 'binary') reading.declare(kind);
  }

  write(chunk: Buffer): void {
    if (chunk.length === 0) return;
    const { out } = this.#reading;
    if (out.openSymbols === 0) this.#reading.declare(this.#kind);
    out.text.append(chunk);
    this.#reading.checkLength(out.openSymbols);
  }

  end(): void {
    this.#reading.out.names.appendString(this.#reading.name);
    this.#reading.endDocument();
  }
}

/** Each line is a document, an empty one too. A line is never held, so it may be as long as any document. */
export class LinesParser implements Parser {
  line: number;
  readonly #reading: Reading;

  constructor(reading: Reading, firstLine = 1) {
    this.#reading = reading;
    this.line = firstLine;
    reading.declare('text');
  }

  write(chunk: Buffer): void {
    const { out } = this.#reading;
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      out.text.append(chunk, start, end);
      this.#endLine();
      start = end + 1;
    }
    out.text.append(chunk, start);
    this.#reading.checkLength(out.openSymbols, this.line);
  }

  end(): void {
    if (this.#reading.out.openSymbols > 0) this.#endLine();
  }

  #endLine(): void {
    this.#reading.nameByNumber(this.line);
    this.#reading.endDocument(this.line++);
  }
}
