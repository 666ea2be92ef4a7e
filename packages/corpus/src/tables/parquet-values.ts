import { isUtf8 } from 'node:buffer';
import { type FileMetaData, type ParquetParsers, parquetSchema } from 'hyparquet';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET } from '../bytes/ascii.ts';
import { asBuffer, type ByteBuffer } from '../bytes/byte-buffer.ts';
import { appendJsonString } from '../json/values.ts';

export type Row = Record<string, unknown>;

/** ISO 8601 with every digit that the file has. A time beyond the calendar stays a count. */
const timestamp = (digits: number) => (ticks: bigint) => {
  const perSecond = 10n ** BigInt(digits);
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const second = new Date(1000 * Number((ticks - fraction) / perSecond)).toJSON();
  return second ? `${second.slice(0, -4)}${String(fraction).padStart(digits, '0')}Z` : ticks;
};

/** The library's own round times to milliseconds, and decode strings and JSON with loss. */
export const LOSSLESS_PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: timestamp(3),
  timestampFromMicroseconds: timestamp(6),
  timestampFromNanoseconds: timestamp(9),
  dateFromDays: (days) => new Date(days * 86_400_000).toJSON()?.split('T')[0] ?? days,
  stringFromBytes: (bytes) => bytes && asBuffer(bytes),
  jsonFromBytes: (bytes) => bytes && asBuffer(bytes),
  geometryFromBytes: (bytes) => bytes,
  geographyFromBytes: (bytes) => bytes,
};

/** A number with more digits than a double holds. */
class Decimal {
  readonly digits: string;

  constructor(stored: number | bigint | Uint8Array, scale: number) {
    const value =
      stored instanceof Uint8Array
        ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${asBuffer(stored).toString('hex')}`))
        : BigInt(stored);
    const padded = String(value < 0n ? -value : value).padStart(scale + 1, '0');
    const unsigned = scale > 0 ? `${padded.slice(0, -scale)}.${padded.slice(-scale)}` : padded;
    this.digits = value < 0n ? `-${unsigned}` : unsigned;
  }
}

/** Hides decimal columns from the library, which would round them. Returns what restores them in a row. */
export function takeOverDecimals(metadata: FileMetaData): (row: Row) => Row {
  const columns = parquetSchema(metadata)
    .children.map(({ element }) => element)
    .filter((column) => column.converted_type === 'DECIMAL' && column.repetition_type !== 'REPEATED');
  for (const column of columns) column.converted_type = column.logical_type = undefined;
  return (row) => {
    for (const { name, scale = 0 } of columns) {
      const stored = row[name] as number | bigint | Uint8Array | null | undefined;
      if (stored !== null && stored !== undefined) row[name] = new Decimal(stored, Math.min(scale, 1000));
    }
    return row;
  };
}

/** Appends a value as JSON. Bytes that are not UTF-8 become `{"base64": ...}`. */
export function appendValue(value: unknown, json: ByteBuffer): void {
  if (value === null || value === undefined) json.appendString('null');
  else if (typeof value === 'string') json.appendString(JSON.stringify(value));
  else if (typeof value === 'number' && !Number.isFinite(value)) json.appendString(`"${value}"`);
  else if (typeof value === 'number' && value === value >>> 0) json.appendDecimal(value);
  else if (typeof value !== 'object') json.appendString(String(value));
  else if (value instanceof Decimal) json.appendString(value.digits);
  else if (value instanceof Uint8Array) {
    if (isUtf8(value)) appendJsonString(asBuffer(value), json);
    else appendValue({ base64: asBuffer(value).toString('base64') }, json);
  } else if (Symbol.iterator in value) appendArray(value as Iterable<unknown>, json);
  else appendObject(value, json);
}

function appendArray(items: Iterable<unknown>, json: ByteBuffer): void {
  json.appendByte(OPEN_BRACKET);
  const start = json.length;
  for (const item of items) {
    if (json.length > start) json.appendByte(COMMA);
    appendValue(item, json);
  }
  json.appendByte(CLOSE_BRACKET);
}

function appendObject(object: object, json: ByteBuffer): void {
  json.appendByte(OPEN_BRACE);
  for (const [index, [key, value]] of Object.entries(object).entries()) {
    if (index > 0) json.appendByte(COMMA);
    json.appendString(JSON.stringify(key));
    json.appendByte(COLON);
    appendValue(value, json);
  }
  json.appendByte(CLOSE_BRACE);
}
