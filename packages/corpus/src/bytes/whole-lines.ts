import { LF } from './ascii.ts';
import { ByteBuffer } from './byte-buffer.ts';

export interface LineHandler {
  /** Reads the line at `start`, which ends in LF, and returns where the next one starts. */
  readLine(lines: ByteBuffer, start: number, line: number): number;
  /** The line passed the limit. If this returns, the rest of the line is passed over. */
  refuseLine(line: number): void;
}

/** Joins chunks into whole lines, for a parser that needs a line in one piece. */
export class WholeLines {
  /** The line that the next byte belongs to. */
  line: number;
  readonly #handler: LineHandler;
  readonly #limit: number;
  /** Between writes, the start of one unfinished line. */
  readonly #held = new ByteBuffer();
  #abandoned = false;

  constructor(handler: LineHandler, limit: number, firstLine = 1) {
    this.#handler = handler;
    this.#limit = limit;
    this.line = firstLine;
  }

  write(chunk: Buffer): void {
    // In a piece no longer than the limit, only the first line can pass it.
    for (let at = 0; at < chunk.length; at += this.#limit)
      this.#writePiece(chunk.subarray(at, at + this.#limit));
  }

  end(): void {
    if (this.#held.length > 0) this.#writePiece(Buffer.of(LF));
  }

  /** Passes over the line that has not ended yet. Returns false if that was settled already. */
  abandonLine(): boolean {
    if (this.#abandoned) return false;
    this.#abandoned = true;
    this.#held.length = 0;
    return true;
  }

  #writePiece(piece: Buffer): void {
    const held = this.#held;
    const firstEnd = piece.indexOf(LF);
    const isTooLong = held.length + (firstEnd < 0 ? piece.length : firstEnd) > this.#limit;
    if (isTooLong && this.abandonLine()) this.#handler.refuseLine(this.line);
    if (firstEnd < 0) {
      if (!this.#abandoned) held.append(piece);
      return;
    }
    if (this.#abandoned) this.line++;
    held.append(piece, this.#abandoned ? firstEnd + 1 : 0);
    this.#abandoned = false;
    this.#readLines(held.length - (piece.length - 1 - piece.lastIndexOf(LF)));
  }

  #readLines(end: number): void {
    for (let at = 0; at < end; this.line++) at = this.#handler.readLine(this.#held, at, this.line);
    this.#held.drop(end);
  }
}
