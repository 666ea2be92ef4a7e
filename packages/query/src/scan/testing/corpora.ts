import fc from 'fast-check';
import { AWKWARD_SYMBOLS, arbitraryDocuments } from '../../../../core/src/testing/index.ts';
import type { OpenedIndex } from '../../opened-index.ts';
import { DNA, type IndexShape, openedIndexOf } from '../../testing/index.ts';
import type { DedupOptions } from '../../types.ts';
import { dedup } from '../index.ts';
import type { TunedOptions } from '../run/budget.ts';
import type { OracleCorpus } from './oracles.ts';

export interface TestCorpus extends OracleCorpus {
  shape: IndexShape;
}

const characters = (text: string) => Array.from(text, (character) => [...Buffer.from(character)]);
const symbols = (values: number[]) => values.map((value) => [value]);

const KINDS: [units: number[][], shape: IndexShape, barrier?: number][] = [
  [characters('ab\0'), { kind: 'text' }],
  // Characters that share their first bytes, and characters that share their last.
  [characters('aжзö€₭😀😁'), { kind: 'text' }],
  [characters('ACN'), DNA, 'N'.charCodeAt(0)],
  [symbols(AWKWARD_SYMBOLS[1]), { kind: 'binary' }],
  [symbols(AWKWARD_SYMBOLS[2]), { kind: 'tokens', width: 2 }],
  [symbols(AWKWARD_SYMBOLS[4]), { kind: 'tokens', width: 4 }],
];

/** Small corpora of every kind, full of repeats, in one shard or several. */
export const arbitraryCorpus: fc.Arbitrary<TestCorpus> = fc
  .tuple(fc.constantFrom(...KINDS), fc.integer({ min: 1, max: 5 }))
  .chain(([[units, shape, barrier], shards]) =>
    arbitraryDocuments(units, 10).map((documents) => ({ documents, barrier, shape: { ...shape, shards } })),
  );

export function openCorpus({ documents, shape }: TestCorpus): Promise<OpenedIndex> {
  return openedIndexOf(
    documents.map((units) => units.flat()),
    shape,
  );
}

/** With these, a corpus of a few symbols has checkpoints, is sieved, and is given threads. */
export const EAGER = { checkpointGap: 2, symbolsAThread: 1, leastSievedWindow: 2 };

/** Letters with no long repeat. */
export function noise(length: number, seed = 1, letters = 'abcdefghijklmnopqrstuvwxyz'): string {
  const bytes = Buffer.alloc(length);
  for (let i = 0, state = seed; i < length; i++) {
    state = (state * 48271) % 0x7fffffff;
    bytes[i] = letters.charCodeAt(state % letters.length);
  }
  return bytes.toString();
}

/** Runs `dedup`, and gives its report and its output: raw, parsed, and the texts alone. */
export async function deduplicated(index: OpenedIndex, options: Omit<DedupOptions, 'out'> & TunedOptions) {
  const pieces: Uint8Array[] = [];
  const report = await dedup(index, { ...options, out: (piece) => void pieces.push(piece) });
  const output = Buffer.concat(pieces).toString();
  const records = output
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
  return { report, output, records, texts: records.map(({ text }) => text) };
}
