/** Small indexes of given documents, for tests. They are removed when the test file ends. */
import { join } from 'node:path';
import type { Alphabet } from '@suffixmill/format';
import { temporaryFolder } from '../../../../test/support/folders.ts';
import { type TestDocument, writeIndexFolder } from '../../../format/src/testing/index.ts';
import { Index } from '../local-index.ts';
import { OpenedIndex } from '../opened-index.ts';

export type GivenDocument = TestDocument | TestDocument['text'];

export interface IndexShape extends Partial<Alphabet> {
  /** Into how many the documents are dealt, in order and evenly, at most one for each. Default: 1. */
  shards?: number;
}

/** Nucleotide data. */
export const DNA = { kind: 'sequence', nucleotide: true } as const;

/** A document with no name is called `d0`, `d1` and so on. */
export async function openedIndexOf(
  documents: GivenDocument[],
  shape: IndexShape = {},
): Promise<OpenedIndex> {
  const named = documents.map((document, i) => ({
    name: `d${i}`,
    ...(typeof document === 'object' && 'text' in document ? document : { text: document }),
  }));
  const count = Math.min(shape.shards ?? 1, named.length);
  const firstOf = (shard: number) => Math.floor((shard * named.length) / count);
  const shards = Array.from({ length: count }, (_, shard) => named.slice(firstOf(shard), firstOf(shard + 1)));
  const shardFolder = join(temporaryFolder(), 'test.idx');
  return new OpenedIndex({ manifest: await writeIndexFolder(shardFolder, shards, shape), shardFolder });
}

export async function indexOf(documents: GivenDocument[], shape?: IndexShape): Promise<Index> {
  return new Index(await openedIndexOf(documents, shape));
}

/** For the command line. */
export async function indexFolderOf(documents: GivenDocument[], shape?: IndexShape): Promise<string> {
  return (await openedIndexOf(documents, shape)).files.shardFolder;
}
