import { MAX_SYMBOLS, type SymbolWidth } from '@suffixmill/core';
import type { CorpusKind } from '@suffixmill/corpus';
import { bytesOf, isObject, parseObject } from './bytes.ts';
import { checkVersion, damaged, FORMAT_VERSION, isCount } from './checks.ts';
import { DIGEST_LENGTH, digestOf, isDigest } from './hash.ts';

export const MANIFEST_FILE = 'manifest.json';

/** Room for a million shards. */
export const MAX_MANIFEST_BYTES = 256 * 2 ** 20;

export interface ShardEntry {
  /** `ID.shard`, where ID is the hash of the shard's documents. */
  file: string;
  documents: number;
  symbols: number;
  /** The file's size. */
  bytes: number;
  /** The digest of the file's table of sections, which vouches for all the rest. */
  checksum: string;
}

/** What the symbols of an index stand for. */
export interface Alphabet {
  kind: CorpusKind;
  width: SymbolWidth;
  /** The sequences are DNA or RNA. */
  nucleotide: boolean;
}

export interface Manifest extends Alphabet {
  /** The hash of the manifest's own text, and through `shards` of the whole index. */
  id: string;
  documents: number;
  symbols: number;
  /** In document order. */
  shards: ShardEntry[];
}

/** What `info` says of an index. */
export interface IndexSummary extends Alphabet {
  id: string;
  documents: number;
  symbols: number;
  /** How many there are. */
  shards: number;
  /** The size on disk. */
  bytes: number;
}

const MAGIC = 'suffixmill-index';
const BLANK_ID = '0'.repeat(DIGEST_LENGTH);
const WIDTHS: Record<CorpusKind, number[]> = { text: [1], binary: [1], sequence: [1], tokens: [2, 4] };

/** The text that a manifest was parsed from. It may hold fields of a later release, which its id covers. */
const parsedFrom = new WeakMap<Manifest, Uint8Array>();

export function createManifest({ kind, width, nucleotide }: Alphabet, entries: ShardEntry[]): Manifest {
  const blank = {
    id: BLANK_ID,
    kind,
    width,
    nucleotide,
    documents: total(entries, 'documents'),
    symbols: total(entries, 'symbols'),
    shards: entries.map(knownFields),
  };
  return { ...blank, id: digestOf(encodeManifest(blank)) };
}

export function encodeManifest(manifest: Manifest): Uint8Array {
  const stored = { format: MAGIC, version: FORMAT_VERSION, ...manifest };
  return parsedFrom.get(manifest) ?? Buffer.from(`${JSON.stringify(stored, null, 2)}\n`);
}

/** Checks a manifest against its own id. `file` is what errors call it. */
export function parseManifest(bytes: Uint8Array, file: string): Manifest {
  const stored = parseObject(bytes);
  if (stored?.format !== MAGIC) throw damaged(file, 'it is not the manifest of a suffixmill index');
  checkVersion(file, stored.version);
  if (!isDigest(stored.id) || stored.id !== idOf(bytes, stored.id)) {
    throw damaged(file, 'it does not match its own id');
  }
  if (!isManifest(stored)) throw damaged(file, 'its fields contradict each other');
  const { id, kind, width, nucleotide, documents, symbols } = stored;
  const manifest = {
    id,
    kind,
    width,
    nucleotide,
    documents,
    symbols,
    shards: stored.shards.map(knownFields),
  };
  parsedFrom.set(manifest, bytes);
  return manifest;
}

/** Whether `bytes` are, or were before some damage, a manifest of ours in any format. */
export function looksLikeManifest(bytes: Uint8Array): boolean {
  return bytesOf(bytes).includes(`"${MAGIC}"`);
}

export function summarize(manifest: Manifest): IndexSummary {
  const { id, kind, width, nucleotide, documents, symbols, shards } = manifest;
  const bytes = encodeManifest(manifest).length + total(distinctShards(manifest), 'bytes');
  return { id, documents, symbols, shards: shards.length, bytes, kind, width, nucleotide };
}

/** One entry for each file. Shards with the same documents share one. */
export function distinctShards({ shards }: Manifest): ShardEntry[] {
  return [...new Map(shards.map((entry) => [entry.file, entry])).values()];
}

export function shardFileName(shardId: string): string {
  return `${shardId}.shard`;
}

export function isShardFileName(name: unknown): name is string {
  return typeof name === 'string' && name.endsWith('.shard') && isDigest(name.slice(0, -'.shard'.length));
}

/** The hash of the text with zeros in place of the id, so that no byte can change unnoticed. */
function idOf(bytes: Uint8Array, id: string): string {
  const blanked = Buffer.from(bytes);
  const at = blanked.indexOf(id);
  if (at >= 0) blanked.write(BLANK_ID, at);
  return digestOf(blanked);
}

function isManifest(stored: Record<string, unknown>): stored is Record<string, unknown> & Manifest {
  const { kind, width, nucleotide, shards } = stored;
  return (
    Object.entries(WIDTHS).some(([name, widths]) => name === kind && widths.includes(width as number)) &&
    typeof nucleotide === 'boolean' &&
    Array.isArray(shards) &&
    shards.every(isShardEntry) &&
    stored.documents === total(shards, 'documents') &&
    stored.symbols === total(shards, 'symbols')
  );
}

function isShardEntry(entry: unknown): entry is ShardEntry {
  return (
    isObject(entry) &&
    isShardFileName(entry.file) &&
    isDigest(entry.checksum) &&
    isCount(entry.bytes) &&
    isCount(entry.documents, entry.bytes) &&
    isCount(entry.symbols, Math.min(entry.bytes, MAX_SYMBOLS))
  );
}

function knownFields({ file, documents, symbols, bytes, checksum }: ShardEntry): ShardEntry {
  return { file, documents, symbols, bytes, checksum };
}

function total(entries: ShardEntry[], field: 'documents' | 'symbols' | 'bytes'): number {
  return entries.reduce((sum, entry) => sum + entry[field], 0);
}
