import type { Hash } from 'node:crypto';
import { SuffixmillError, type SymbolWidth } from '@suffixmill/core';
import { damaged, FORMAT_VERSION } from '../checks.ts';
import { digestOf, finishHash, startHash } from '../hash.ts';
import type { SectionEntry, SectionTable } from './layout.ts';
import { minimaLength } from './minima.ts';
import { packedRuns } from './packing.ts';

/** The sections that hold the documents themselves. All others are worked out from these. */
export const DOCUMENT_SECTIONS = [
  'text',
  'documentEnds',
  'names',
  'nameEnds',
  'records',
  'recordEnds',
] as const;

export type DocumentSection = (typeof DOCUMENT_SECTIONS)[number];

export type SectionName = keyof ReturnType<typeof sectionShapes>;

type ShardShape = Pick<SectionTable, 'width' | 'symbols' | 'documents'>;

/** The sections of format 1: the encoding of each, and its size where the shard's shape decides that. */
export function sectionShapes({ width, symbols, documents }: ShardShape) {
  const integers = (count: number, size = 4) => ({ encoding: `uint${8 * size}`, bytes: count * size });
  const anySize = (encoding: string) => ({ encoding, bytes: undefined });
  return {
    text: integers(symbols, width),
    documentEnds: integers(documents),
    names: anySize('uint8'),
    nameEnds: integers(documents),
    records: anySize('uint8'),
    recordEnds: integers(documents),
    suffixArray: integers(symbols),
    positionMinima: integers(minimaLength(symbols)),
    previousMinima: integers(minimaLength(symbols)),
    lcp: anySize('packed64'),
    lcpRuns: integers(packedRuns(symbols) + 1),
    children: anySize('packed64'),
    childrenRuns: integers(packedRuns(symbols) + 1),
  };
}

/** Finds every section that this release reads, and passes over all others. */
export function knownSections(file: string, table: SectionTable): Record<SectionName, SectionEntry> {
  const found = Object.entries(sectionShapes(table)).map(([name, { encoding, bytes }]) => {
    const section = table.sections.find((section) => section.name === name);
    if (!section) throw damaged(file, `it has no section "${name}"`);
    if (section.encoding !== encoding) {
      throw new SuffixmillError(
        'newer_format',
        `${file} has its section "${name}" in an encoding that this release does not read.\n` +
          'Please upgrade suffixmill to open it.',
      );
    }
    if (section.bytes !== (bytes ?? section.bytes))
      throw damaged(file, `section "${name}" has the wrong size`);
    return [name, section];
  });
  return Object.fromEntries(found);
}

/** A shard's id is known before it is built: it depends only on the digest of each section of documents. */
export function shardId(width: SymbolWidth, digestOfSection: (name: DocumentSection) => string): string {
  return digestOf(['shard', FORMAT_VERSION, width, ...DOCUMENT_SECTIONS.map(digestOfSection)].join(' '));
}

/** Works out a shard's id from its sections as they stream by. */
export class ShardIdHash {
  readonly #hashes = new Map<string, Hash>(DOCUMENT_SECTIONS.map((name) => [name, startHash()]));

  /** Passes over sections that hold no documents. */
  update(section: string, chunk: Uint8Array): void {
    this.#hashes.get(section)?.update(chunk);
  }

  finish(width: SymbolWidth): string {
    return shardId(width, (name) => finishHash(this.#hashes.get(name) as Hash));
  }
}
