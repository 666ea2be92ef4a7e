import { CLOSE_BRACE, CLOSE_BRACKET, isDigit, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../bytes/ascii.ts';
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import { firstItem, nextItem, skipColon, skipKey, skipValue } from './scanner.ts';

/** `figure` is a string that holds a number, a date or a truth value, as the cells of a table do. */
export type ValueType =
  'string' | 'figure' | 'empty string' | 'tokens' | 'empty array' | 'array' | 'object' | 'null' | 'scalar';

/** One place in a record, and what the records that were surveyed hold there. */
export interface Field {
  /** Empty for a record that is no object, but a bare value. */
  path: string[];
  /** How often each was seen, in order of first appearance. */
  types: Map<ValueType, number>;
  /** For an array of objects, such as a chat's messages: the key that seems to hold an item's text. */
  itemKey?: string;
}

const DEEPEST = 8;
const MOST_FIELDS = 10_000;
const LONGEST_KEY = 4096;
const ITEM_KEY = /"(text|content|value|body)"\s*:/;
const FIGURE =
  /^\s*([-+(]?[$€£]?\s?\d[\d\s.,:'/TZ+-]*(e[-+]?\d+)?\s?[%$€£)]?|true|false|n\/?a|null|nan)\s*$/i;

/** The fields of a source's first records. */
export class Survey {
  readonly #fields = new Map<string, Field>();

  get fields(): Field[] {
    return [...this.#fields.values()];
  }

  /** Takes in the value at `start`, which is known to be valid, and returns its end. */
  add(json: ByteBuffer, start: number, path: string[] = []): number {
    const { bytes } = json;
    const isObject = bytes[start] === OPEN_BRACE;
    if (!isObject || path.length === DEEPEST) {
      const end = skipValue(json, start, Infinity);
      const type = typeOf(bytes, start, end);
      const field = this.#note(path, type);
      if (type === 'array')
        field.itemKey ??= ITEM_KEY.exec(
          bytes.toString('latin1', start, Math.min(end, start + LONGEST_KEY)),
        )?.[1];
      return end;
    }
    if (path.length > 0) this.#note(path, 'object');
    let at = firstItem(bytes, start, CLOSE_BRACE);
    while (at >= 0) {
      const keyEnd = skipKey(json, at);
      const value = skipColon(bytes, keyEnd);
      const isWanted = keyEnd - at <= LONGEST_KEY && this.#fields.size < MOST_FIELDS;
      const end = isWanted
        ? this.add(json, value, [...path, JSON.parse(bytes.toString('utf8', at, keyEnd))])
        : skipValue(json, value, Infinity);
      at = nextItem(bytes, end, CLOSE_BRACE);
    }
    return ~at;
  }

  #note(path: string[], type: ValueType): Field {
    const key = JSON.stringify(path);
    const field = this.#fields.get(key) ?? { path, types: new Map() };
    this.#fields.set(key, field);
    field.types.set(type, (field.types.get(type) ?? 0) + 1);
    return field;
  }
}

export function typeOf(bytes: Buffer, start: number, end: number): ValueType {
  if (bytes[start] === QUOTE) {
    if (end - start === 2) return 'empty string';
    return end - start < 48 && FIGURE.test(bytes.toString('utf8', start + 1, end - 1)) ? 'figure' : 'string';
  }
  if (bytes[start] === OPEN_BRACE) return 'object';
  if (bytes[start] !== OPEN_BRACKET) return bytes[start] === 0x6e ? 'null' : 'scalar';
  const first = firstItem(bytes, start, CLOSE_BRACKET);
  if (first < 0) return 'empty array';
  const sample = bytes.toString('latin1', first, Math.min(end, first + 256));
  return isDigit(bytes[first]) && !/\.\d*[1-9]/.test(sample) ? 'tokens' : 'array';
}

export function describeFields(fields: readonly Field[]): string {
  const names = fields.slice(0, 12).map(({ path }) => JSON.stringify(path.join('.').slice(0, 60)));
  return names.join(', ') + (fields.length > names.length ? ` and ${fields.length - names.length} more` : '');
}
