import { describeByte, LF, SPACE, TAB } from '../bytes/ascii.ts';
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Flaw } from '../reading.ts';

const FOREIGN = 0;
const BLANK = 1;

/** What each byte is in a sequence: its upper-case letter, a stop or gap as it is, or one of the above. */
const SYMBOL = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (/[A-Za-z*.-]/.test(character)) return character.toUpperCase().charCodeAt(0);
  return byte === SPACE || byte === TAB ? BLANK : FOREIGN;
});

/** Appends the letters from `start` on. Returns where they stop: at LF, at a foreign byte, or at `end`. */
export function appendLetters(from: DataView, start: number, end: number, to: ByteBuffer): number {
  to.reserve(end - start);
  const { bytes, view } = to;
  let length = to.length;
  let at = start;
  for (; at + 4 <= end; at += 4, length += 4) {
    const upper = from.getInt32(at, true) & 0xdfdfdfdf;
    if (!areCapitals(upper)) break;
    view.setInt32(length, upper, true);
  }
  for (; at < end; at++) {
    const symbol = SYMBOL[from.getUint8(at)];
    if (symbol > BLANK) bytes[length++] = symbol;
    else if (symbol === FOREIGN) break;
  }
  to.length = length;
  return at;
}

/** Whether four bytes are all from A to Z. Adding sets a byte's top bit just when the byte reaches a bound. */
function areCapitals(word: number): boolean {
  return ((word | ~(word + 0x3f3f3f3f) | (word + 0x25252525)) & 0x80808080) === 0;
}

export function foreignByte(byte: number): Flaw {
  return { why: `${describeByte(byte)} cannot be part of a sequence` };
}

/** Appends a header as a name, without the blanks around it. */
export function appendHeader(header: ByteBuffer, to: ByteBuffer): void {
  const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB || byte === LF;
  let [start, end] = [0, header.length];
  while (start < end && isBlank(header.bytes[start])) start++;
  while (start < end && isBlank(header.bytes[end - 1])) end--;
  to.appendFrom(header, start, end);
}

const SAMPLE_LETTERS = 2 ** 20;

/** Tells DNA and RNA from protein, in which N is an amino acid like any other, by a source's first letters. */
export class Composition {
  readonly #counts = new Uint32Array(128);
  #room = SAMPLE_LETTERS;

  add({ bytes, length }: ByteBuffer, start: number): void {
    const end = Math.min(length, start + this.#room);
    for (let at = start; at < end; at++) this.#counts[bytes[at]]++;
    this.#room -= end - start;
  }

  get isNucleotide(): boolean {
    const count = (letters: string): number =>
      [...letters].reduce((sum, letter) => sum + this.#counts[letter.charCodeAt(0)], 0);
    const [bases, ambiguous, aminoOnly] = [count('ACGTUN'), count('RYKMSWBDHVX'), count('EFIJLOPQZ')];
    return bases >= (aminoOnly === 0 ? 0.5 : 0.9) * (bases + ambiguous + aminoOnly);
  }
}
