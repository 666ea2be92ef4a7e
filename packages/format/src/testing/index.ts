/** Small indexes for tests, built in the calling thread with core's plain algorithms. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildChildTable, buildLcp, type SymbolWidth, sortSuffixes, symbolView } from '@suffixmill/core';
import { bytesOf } from '../bytes.ts';
import { damaged } from '../checks.ts';
import { digestOf } from '../hash.ts';
import {
  type Alphabet,
  createManifest,
  encodeManifest,
  MANIFEST_FILE,
  type ShardEntry,
} from '../manifest.ts';
import type { RandomAccessFile } from '../read/file.ts';
import { type ReaderOptions, StoredIndex } from '../read/stored-index.ts';
import { shardId } from '../shard/sections.ts';
import { type ShardContent, ShardEncoder } from '../write/shard-encoder.ts';

export interface TestDocument {
  /** A string is stored as UTF-8. */
  text: string | ArrayLike<number>;
  name?: string;
  record?: string;
}

export function shardContent(documents: TestDocument[], width: SymbolWidth = 1) {
  const [text, documentEnds] = joined(documents, ({ text }) => text, width);
  const [names, nameEnds] = joined(documents, ({ name }) => name);
  const [records, recordEnds] = joined(documents, ({ record }) => record);
  const sections = { text, documentEnds, names, nameEnds, records, recordEnds };
  const id = shardId(width, (name) => digestOf(bytesOf(sections[name])));
  const suffixArray = sortSuffixes(text, documentEnds);
  const lcp = buildLcp(text, documentEnds, suffixArray);
  return { id, width, ...sections, suffixArray, lcp, children: buildChildTable(lcp) };
}

export async function encodeShard(content: ShardContent): Promise<{ bytes: Buffer; entry: ShardEntry }> {
  const encoder = new ShardEncoder(content);
  const chunks: Buffer[] = [];
  for await (const chunk of encoder) chunks.push(Buffer.from(chunk));
  return { bytes: Buffer.concat(chunks), entry: encoder.entry };
}

/** `shards` holds each shard's documents. The alphabet is text unless given. */
export async function memoryIndex(shards: TestDocument[][], options: Partial<Alphabet> & ReaderOptions = {}) {
  const { manifest, files } = await encodeIndex(shards, options);
  return new StoredIndex(manifest, (name) => memoryFile(name, files[name]), options);
}

export async function writeIndexFolder(
  folder: string,
  shards: TestDocument[][],
  alphabet?: Partial<Alphabet>,
) {
  const { manifest, files } = await encodeIndex(shards, alphabet);
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return manifest;
}

export async function encodeIndex(
  shards: TestDocument[][],
  { width = 1, kind = width === 1 ? 'text' : 'tokens', nucleotide = false }: Partial<Alphabet> = {},
) {
  const encoded = await Promise.all(shards.map((documents) => encodeShard(shardContent(documents, width))));
  const manifest = createManifest(
    { kind, width, nucleotide },
    encoded.map(({ entry }) => entry),
  );
  const files: Record<string, Uint8Array> = { [MANIFEST_FILE]: encodeManifest(manifest) };
  for (const { entry, bytes } of encoded) files[entry.file] = bytes;
  return { manifest, files };
}

export function memoryFile(name: string, bytes: Uint8Array): RandomAccessFile {
  return {
    name,
    size: bytes.length,
    read(into, position) {
      if (position + into.length > bytes.length) throw damaged(name, 'it is cut short');
      into.set(bytes.subarray(position, position + into.length));
    },
    close() {},
  };
}

function joined(
  documents: TestDocument[],
  part: (document: TestDocument) => TestDocument['text'] | undefined,
  width: SymbolWidth = 1,
) {
  const parts = documents.map(part).map((part = '') => (typeof part === 'string' ? Buffer.from(part) : part));
  let end = 0;
  const ends = Uint32Array.from(parts, ({ length }) => (end += length));
  const symbols = symbolView(width, new ArrayBuffer(end * width), 0, end);
  for (const [i, part] of parts.entries()) symbols.set(part, ends[i] - part.length);
  return [symbols, ends] as const;
}
