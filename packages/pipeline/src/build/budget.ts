import { SuffixmillError } from '@suffixmill/core';
import { type Algorithm, memoryNeeded, type ShardShape } from '@suffixmill/engine';
import type { StagedShard } from '../read/staged-shard.ts';

export interface Resources {
  threads: number;
  /** In bytes, for the whole process. */
  memory: number;
}

const MIB = 2 ** 20;

/** Node.js itself, with the reader's and the writer's buffers. The engine counts its own threads. */
const PROCESS_BYTES = 110 * MIB;

/** Spent buffers wait to be collected. They grow with the corpus, until there are enough to start a collection. */
const GARBAGE_BYTES_A_BYTE = 1 / 2;
const MOST_GARBAGE_BYTES = 80 * MIB;

/** The writer's list of ends, and each document's end again beside its latest leaf. */
const WRITER_BYTES_A_DOCUMENT = 12;

/** The two pyramids, the starts of the packed runs, and the table that finds a position's document. */
const WRITER_BYTES_A_SYMBOL = 7 / 16;

/** The most that the process needs while it builds a shard. */
function peakMemory(shape: ShardShape, threads: number, algorithm?: Algorithm): number {
  const writer = WRITER_BYTES_A_DOCUMENT * shape.documents + WRITER_BYTES_A_SYMBOL * shape.symbols;
  return PROCESS_BYTES + memoryNeeded(shape, algorithm, threads) + writer;
}

/** Throws unless each of `shards` can be built within the budget, and then says what would work for them all. */
export function checkBudget(
  shards: readonly StagedShard[],
  resources: Resources,
  algorithm?: Algorithm,
): void {
  const { threads, memory } = resources;
  const corpusBytes = shards.reduce((sum, { symbols, width }) => sum + symbols * width, 0);
  const garbage = Math.min(MOST_GARBAGE_BYTES, GARBAGE_BYTES_A_BYTE * corpusBytes);
  const most = (shapeOf: (shard: StagedShard) => ShardShape): number =>
    garbage +
    shards.reduce((peak, shard) => Math.max(peak, peakMemory(shapeOf(shard), threads, algorithm)), 0);
  const needed = most((shard) => shard);
  if (needed <= memory) return;

  const refusal = `the build needs ${roundedUp(needed)} of memory, and the budget is ${Math.floor(memory / MIB)}M.`;
  const largest = shards.reduce((bytes, { symbols, width }) => Math.max(bytes, symbols * width), 1);
  for (let size = 2 ** Math.floor(Math.log2(largest)); size >= 1024; size /= 2) {
    if (most((shard) => recut(shard, size)) > memory) continue;
    const spelled = size >= MIB ? `${size / MIB}M` : `${size / 1024}K`;
    throw new SuffixmillError(
      'limit_exceeded',
      `${refusal}\nPass --shard-size ${spelled}, or raise --memory.`,
    );
  }
  const least = `--memory ${roundedUp(most((shard) => recut(shard, MIB)))}`;
  const wayOut = shards.some(({ longest, width }) => longest * width > MIB)
    ? `No shard size would fit, since a document is never cut. Pass ${least} with --shard-size 1M, or make the documents shorter, as --format lines does.`
    : `No shard size would fit. Pass at least ${least} with --shard-size 1M.`;
  throw new SuffixmillError('limit_exceeded', `${refusal}\n${wayOut}`);
}

/** The largest shard that these documents could give at a smaller size, where the short ones may lie together. */
function recut({ width, symbols, documents, longest }: StagedShard, shardSize: number): ShardShape {
  const share = shardSize / width / Math.max(symbols, 1);
  return {
    width,
    symbols: Math.max(longest, Math.min(symbols, shardSize / width)),
    documents: Math.ceil(documents * Math.min(1, 2 * share)),
  };
}

function roundedUp(bytes: number): string {
  return `${Math.ceil(bytes / MIB)}M`;
}
