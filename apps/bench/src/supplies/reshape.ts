/** One text in the shapes that people bring: documents, lines, records, FASTA and tokens. */
import { seeded } from './synthetic.ts';

const FASTA_COLUMNS = 80;
const WRITE_CHARACTERS = 2 ** 20;

/** Exactly `count` pieces, from a half to one and a half times the average length. */
export function* cut(text: Buffer, count: number): Generator<string> {
  const below = seeded(1);
  const average = text.length / count;
  for (let piece = 1, start = 0; piece <= count; piece++) {
    const end = piece === count ? text.length : Math.floor(piece * average) - below(average / 2);
    yield text.toString('utf8', start, end);
    start = end;
  }
}

export function asLines(documents: Iterable<string>): Iterable<string> {
  return writeLines([documents], (text) => text.replace(/[\r\n]/g, ' '));
}

/** Records with an id and one more field, both of which an index keeps. */
export function asJsonLines(...parts: Iterable<string>[]): Iterable<string> {
  return writeLines(parts, (text, number) => JSON.stringify({ id: `d${number}`, batch: number >> 10, text }));
}

export function asFasta(name: string, letters: Buffer): Iterable<string> {
  const rows = letters.toString('latin1').match(new RegExp(`.{1,${FASTA_COLUMNS}}`, 'g')) ?? [];
  return writeLines([[`>${name}`], rows], (row) => row);
}

function* writeLines(
  parts: Iterable<string>[],
  line: (text: string, number: number) => string,
): Generator<string> {
  let pending = '';
  let number = 0;
  for (const part of parts) {
    for (const text of part) {
      pending += `${line(text, number++)}\n`;
      if (pending.length < WRITE_CHARACTERS) continue;
      yield pending;
      pending = '';
    }
  }
  yield pending;
}

/** As a language model's tokenizer does: the commonest words and signs get ids, and others are spelt in bytes. */
export function tokenize(text: string): Uint16Array {
  const words = text.match(/ ?[A-Za-z]+| ?\S|\s+/g) ?? [];
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, 2 ** 16 - 256);
  const ids = new Map(commonest.map(([word], rank) => [word, 256 + rank]));
  const tokens = new Uint16Array(text.length);
  let length = 0;
  for (const word of words) {
    const id = ids.get(word);
    if (id) tokens[length++] = id;
    else for (const byte of Buffer.from(word, 'latin1')) tokens[length++] = byte;
  }
  return tokens.slice(0, length);
}
