/**
 * The frame of a shard file. docs/format.md describes it in full.
 *
 *     header | section, its checksums | section, its checksums | ... | table of sections | trailer
 *
 * The table comes last, so that a file is written in one pass, each section as soon as it is known.
 */
import { crc32 } from 'node:zlib';
import { MAX_SYMBOLS, type SymbolWidth } from '@suffixmill/core';
import { bytesOf, isObject, parseObject } from '../bytes.ts';
import { checkVersion, damaged, FORMAT_VERSION, isCount } from '../checks.ts';
import { digestOf, isDigest } from '../hash.ts';
import { type ShardEntry, shardFileName } from '../manifest.ts';

/** Each block of a section has a CRC-32 of its own. */
export const BLOCK_BITS = 12;
export const BLOCK_BYTES = 1 << BLOCK_BITS;

const MAGIC = 'SFXMSHRD';

/** The magic number and the format version. */
export const HEADER_BYTES = MAGIC.length + 4;

/** The table's length and checksum, and the magic number again. */
const TRAILER_BYTES = 8 + MAGIC.length;

/** The table and the trailer lie within this much of the file's end. */
export const TAIL_BYTES = 16 * 1024;

export interface SectionEntry {
  name: string;
  encoding: string;
  offset: number;
  /** Without the checksums, which follow at once. */
  bytes: number;
}

export interface SectionTable {
  /** The hash of the shard's documents. */
  id: string;
  width: SymbolWidth;
  documents: number;
  symbols: number;
  /** The hash of every section's checksums, in file order. */
  digest: string;
  sections: SectionEntry[];
}

export interface Layout extends SectionTable {
  /** What a manifest says of this file. */
  entry: ShardEntry;
}

/** The size of the checksums of a section of `bytes`. */
export function checksumBytes(bytes: number): number {
  return 4 * Math.ceil(bytes / BLOCK_BYTES);
}

export function encodeHeader(): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(FORMAT_VERSION, header.write(MAGIC));
  return header;
}

/** The table and the trailer, which start at `offset`, and the finished file's entry. */
export function encodeTail(table: SectionTable, offset: number): { tail: Buffer; entry: ShardEntry } {
  const json = Buffer.from(JSON.stringify(table));
  const tail = Buffer.concat([json, bytesOf(Uint32Array.of(json.length, crc32(json))), Buffer.from(MAGIC)]);
  return { tail, entry: entryOf(table, json, offset + tail.length) };
}

/**
 * Reads the frame from a file's first `HEADER_BYTES` and last `TAIL_BYTES`, or as much of them as it has.
 * Every section that it returns lies within the file.
 */
export function parseLayout(file: { name: string; size: number }, header: Buffer, tail: Buffer): Layout {
  if (header.length < HEADER_BYTES) throw damaged(file.name, 'it is cut short');
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC)
    throw damaged(file.name, 'it is not a shard file');
  checkVersion(file.name, header.readUInt32LE(MAGIC.length));

  const trailer = tail.length - TRAILER_BYTES;
  if (trailer < 0 || tail.toString('latin1', trailer + 8) !== MAGIC) {
    throw damaged(file.name, 'it is cut short, or its end was changed');
  }
  const length = tail.readUInt32LE(trailer);
  const json = tail.subarray(Math.max(0, trailer - length), trailer);
  if (json.length !== length || crc32(json) !== tail.readUInt32LE(trailer + 4)) {
    throw damaged(file.name, 'its table of sections fails its checksum');
  }
  const table = parseObject(json);
  if (!isSectionTable(table) || !fills(table.sections, file.size - TRAILER_BYTES - length)) {
    throw damaged(file.name, 'its table of sections does not describe the file');
  }
  return { ...table, entry: entryOf(table, json, file.size) };
}

/** Throws unless a file is the one that its manifest lists. */
export function checkEntry(file: string, found: ShardEntry, listed: ShardEntry): void {
  const fields = Object.keys(found) as (keyof ShardEntry)[];
  if (fields.some((field) => found[field] !== listed[field])) {
    throw damaged(file, 'it is not the shard that the manifest lists');
  }
}

function entryOf({ id, documents, symbols }: SectionTable, json: Buffer, bytes: number): ShardEntry {
  return { file: shardFileName(id), documents, symbols, bytes, checksum: digestOf(json) };
}

/** Sections leave no gap, so that every byte of a file is under some checksum. */
function fills(sections: SectionEntry[], end: number): boolean {
  let position = HEADER_BYTES;
  for (const { offset, bytes } of sections) {
    if (offset !== position) return false;
    position += bytes + checksumBytes(bytes);
  }
  return position === end;
}

function isSectionTable(table: unknown): table is SectionTable {
  return (
    isObject(table) &&
    isDigest(table.id) &&
    isDigest(table.digest) &&
    (table.width === 1 || table.width === 2 || table.width === 4) &&
    isCount(table.documents, MAX_SYMBOLS) &&
    table.documents > 0 &&
    isCount(table.symbols, MAX_SYMBOLS) &&
    Array.isArray(table.sections) &&
    table.sections.every(isSectionEntry) &&
    new Set(table.sections.map(({ name }) => name)).size === table.sections.length
  );
}

function isSectionEntry(entry: unknown): entry is SectionEntry {
  return (
    isObject(entry) &&
    typeof entry.name === 'string' &&
    typeof entry.encoding === 'string' &&
    isCount(entry.offset) &&
    isCount(entry.bytes)
  );
}
