import { asBuffer } from '../bytes/byte-buffer.ts';

/** Stands where the text was cut out of a record. JSON never holds this byte unescaped. */
export const TEXT_HOLE = 0;

/** A document's other fields, as JSON in which every value is spelled as it was in the input. */
export function recordFields(record: Uint8Array): string {
  if (record.length === 0) return '{}';
  const [before, after] = asBuffer(record).toString().split('\0');
  if (after === undefined) return before;
  const colon = before.trimEnd();
  // The text was an element of an array, whose other elements keep their places.
  if (!colon.endsWith(':')) return `${before}null${after}`;
  const head = before.slice(0, keyStart(colon)).trimEnd();
  return head.endsWith(',') ? head.slice(0, -1) + after : head + after.replace(/^\s*,\s*/, '');
}

/** Where the last string of `json` opens. A quote within a string always follows a backslash. */
function keyStart(json: string): number {
  let quote = json.lastIndexOf('"');
  do quote = json.lastIndexOf('"', quote - 1);
  while (json[quote - 1] === '\\');
  return quote;
}

/** The JSON on either side of a document's text, for writing a text that is too long for one string. */
export interface RecordFrame {
  before: string;
  after: string;
  /** False if the record's text was null. `before` is then the whole record. */
  hasText: boolean;
}

/** A document that came from no record is given one, with the fields `name` and `text`. */
export function recordFrame({ name, record }: { name: string; record: Uint8Array }): RecordFrame {
  if (record.length === 0) {
    return { before: `{"name":${JSON.stringify(name)},"text":`, after: '}', hasText: true };
  }
  const [before, after] = asBuffer(record).toString().split('\0');
  return { before, after: after ?? '', hasText: after !== undefined };
}

/** A document's record on one line, with `text` (a string, or token ids) under the field that it came from. */
export function writeRecord(
  document: { name: string; record: Uint8Array },
  text: string | ArrayLike<number>,
): string {
  const { before, after, hasText } = recordFrame(document);
  if (!hasText) return before;
  return before + JSON.stringify(typeof text === 'string' ? text : Array.from(text)) + after;
}
