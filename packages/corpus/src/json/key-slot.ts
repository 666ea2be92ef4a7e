import { BACKSLASH } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { FieldNode } from './field-tree.ts';
import { skipBlanks, skipColon, skipKey } from './scanner.ts';

const LONGEST_REMEMBERED = 256;

/** No field that anyone could name is longer. */
const LONGEST_ESCAPED = 2 ** 20;

/** Reads the key at one place in an object. The last record nearly always had the same one there, so it remembers. */
export class KeySlot {
  /** Where the last key that was read leads, and whether it also has that node's letter case. */
  child: FieldNode | undefined;
  isSpelled = false;
  /** That key as it was written, from its quote up to its value. */
  readonly #written = new ByteBuffer();

  /** Reads the key at `start`, of an object that `parent` stands for, and returns where its value starts. */
  read(json: ByteBuffer, start: number, parent: FieldNode): number {
    if (this.#isAt(json, start)) return skipBlanks(json.bytes, start + this.#written.length);
    const end = skipKey(json, start);
    const value = skipColon(json.bytes, end);
    if (end - start <= LONGEST_ESCAPED && hasEscape(json.bytes, start, end)) {
      const key = Buffer.from(JSON.parse(json.bytes.toString('utf8', start, end)));
      this.#lookUp(key, 0, key.length, parent);
    } else this.#lookUp(json.bytes, start + 1, end - 1, parent);
    this.#written.length = 0;
    if (value - start <= LONGEST_REMEMBERED) this.#written.appendFrom(json, start, value);
    return value;
  }

  /** The key holds no LF, so the comparison stops at the record's end. */
  #isAt({ view }: ByteBuffer, start: number): boolean {
    const { view: written, length } = this.#written;
    if (length < 4) return false;
    for (let at = 0; at < length - 4; at += 4) {
      if (view.getInt32(start + at, true) !== written.getInt32(at, true)) return false;
    }
    return view.getInt32(start + length - 4, true) === written.getInt32(length - 4, true);
  }

  #lookUp(key: Buffer, start: number, end: number, parent: FieldNode): void {
    this.child = parent.child(key, start, end);
    this.isSpelled = this.child?.isSpelled(key, start) ?? false;
  }
}

function hasEscape(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === BACKSLASH) return true;
  return false;
}
