import {
  type DocumentBatch,
  markSourceTree,
  type ReadReport,
  readCorpus,
  type Source,
} from '@suffixmill/corpus';
import { DEFAULT_SHARD_SIZE, type Part, type ShapeOptions } from './plan.ts';
import { type StagingTarget, stageShards } from './stage-shards.ts';

export interface ReadRequest extends StagingTarget {
  /** All of the plan's sources. Only the part's own are opened. */
  sources: readonly Source[];
  part: Part;
  /** For a part with a range: one more than the sum of `countPartLines` over its source's earlier parts. */
  firstLine?: number;
  options: ShapeOptions;
  /** Bytes that the process may take. Default: any number. */
  memory?: number;
  /** Called often, with how many of the part's `bytes` have been read. */
  onProgress?(bytesRead: number): void;
}

/** The first step: reads one part of the inputs, and stages its shards in the store. */
export async function readPart(request: ReadRequest): Promise<ReadReport> {
  const { part, firstLine = 1, options, memory, signal, onProgress } = request;
  const sources = markSourceTree(request.sources);
  const { first, end, range } = part;
  const own = range ? [{ source: sources[first], ...range, firstLine }] : sources.slice(first, end);
  const reader = readCorpus(own, { ...options, memory, signal });

  async function* withProgress(): AsyncIterable<DocumentBatch> {
    for await (const batch of reader) {
      onProgress?.(reader.report().bytesRead);
      yield batch;
    }
  }
  await stageShards(withProgress(), options.shardSize ?? DEFAULT_SHARD_SIZE, request);
  return reader.report();
}
