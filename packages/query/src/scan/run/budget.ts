import { readFileSync } from 'node:fs';
import { machineLimits } from '@suffixmill/engine';
import type { Manifest, ShardEntry } from '@suffixmill/format';
import { wholeOption } from '../../check-options.ts';
import { MemoryLimit, MIB, RUNTIME_BYTES } from '../../limits/memory-limit.ts';
import type { ScanOptions } from '../../types.ts';
import { MatchMemo } from '../order/match-memo.ts';
import { chunkLength } from '../order/shard-stream.ts';
import { type Extra, placedBytes } from './loaded-shard.ts';

/** Thresholds that tests lower, so that small corpora take the paths of large ones. */
export interface Tuning {
  /** A thread is started only for so many symbols. */
  symbolsAThread: number;
  /** See `CommonPrefixes`. */
  checkpointGap: number;
  /** The most repeats from one reading of the corpus. */
  longestPage: number;
  /** Shorter windows hold too few anchors for dedup's sieve to pay. */
  leastSievedWindow: number;
}

export type TunedOptions = ScanOptions & { tuning?: Partial<Tuning> };

const TUNING: Tuning = {
  symbolsAThread: 2 ** 21,
  checkpointGap: 512,
  longestPage: 2 ** 25,
  leastSievedWindow: 24,
};

const THREAD_BYTES = 24 * MIB;
/** A shard's batches, the objects around them, and the least table of its `DocumentFinder`. */
const STREAM_BYTES = 28 * 1024;

/** What a question may take of the machine, and what the parts of a scan cost. */
export class Budget {
  readonly memory: MemoryLimit;
  /** The most threads that are allowed and worth starting. */
  readonly threads: number;
  readonly tuning: Tuning;
  readonly #manifest: Manifest;

  constructor(question: string, manifest: Manifest, options: TunedOptions) {
    this.tuning = { ...TUNING, ...options.tuning };
    const wanted = wholeOption('threads', options.threads ?? machineLimits().threads, 1);
    const useful = Math.floor(manifest.symbols / this.tuning.symbolsAThread);
    this.threads = Math.max(1, Math.min(wanted, useful, threadsWithDescriptors(manifest.shards.length)));
    this.memory = new MemoryLimit(question, options.memory);
    this.#manifest = manifest;
  }

  /** What so many threads take, whatever they read. One thread is the caller's own. */
  baseBytes(threads: number): number {
    return RUNTIME_BYTES + (threads > 1 ? threads * THREAD_BYTES : 0);
  }

  /** What a shard takes while it is loaded: its place in the arena, and each thread's means of reading it. */
  shardBytes(shard: ShardEntry, extra: Extra, threads: number): number {
    const chunks = 8 * chunkLength(shard.symbols);
    const finder = 8 * shard.documents;
    const memo = MatchMemo.BYTES_A_CHECKPOINT * Math.ceil(shard.symbols / this.tuning.checkpointGap);
    const reading = threads * (STREAM_BYTES + chunks + finder + memo);
    return placedBytes(shard, this.#manifest.width, extra) + reading;
  }

  /** The most threads with which `need` fits, or 0. */
  threadsThatFit(need: (threads: number) => number): number {
    let { threads } = this;
    while (threads > 0 && need(threads) > this.memory.bytes) threads--;
    return threads;
  }
}

/** A thread's event loop takes a few descriptors, and its reader one a shard, up to 16. */
function threadsWithDescriptors(shards: number): number {
  const keptForTheCaller = 56;
  return Math.floor((descriptorLimit() - keptForTheCaller) / (6 + Math.min(shards, 16)));
}

function descriptorLimit(): number {
  try {
    const [, limit] = /^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8')) ?? [];
    return Number(limit ?? Number.POSITIVE_INFINITY);
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}
