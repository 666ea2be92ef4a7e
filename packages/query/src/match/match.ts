import { setImmediate } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { SuffixmillError, type Symbols } from '@suffixmill/core';
import { machineLimits } from '@suffixmill/engine';
import { limitOption, wholeOption } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import { requireStrands, reverseComplement } from '../text/strands.ts';
import type { Match, MatchOptions, MatchQueries, QueryMatches } from '../types.ts';
import { batchesOf, type Query } from './batches.ts';
import type { Finder } from './finder.ts';
import { MatchList } from './match-list.ts';
import { COSTS, type Costs, type MatcherSettings, ShardMatcher } from './shard-matcher.ts';
import { stretchesOf } from './stretches.ts';

/** Of the memory, of which a shard may take half. The rest is for what has not been collected yet. */
const SHARES = { queries: 1 / 16, matches: 1 / 4 };
const MAX_BATCH_BYTES = 2 ** 26;
const BYTES_A_MATCH = 128;
const TURN_MILLISECONDS = 20;

/** Matches each batch of queries against one shard after another, and yields the results in the queries' order. */
export async function* matchQueries(
  index: OpenedIndex,
  queries: MatchQueries,
  options: MatchOptions,
  costs: Costs = COSTS,
): AsyncGenerator<QueryMatches> {
  const run = new MatchRun(index, options, costs);
  for await (const batch of batchesOf(queries, index.alphabet, run.batchBytes)) {
    const lists = await run.matchBatch(batch);
    for (const [i, { name, symbols }] of batch.entries())
      yield { name, length: symbols.length, ...lists[i].finish() };
  }
}

class MatchRun {
  readonly batchBytes: number;
  readonly #index: OpenedIndex;
  readonly #options: MatchOptions;
  readonly #limit: number;
  readonly #settings: MatcherSettings;
  readonly #maxMatches: number;
  #heldMatches = 0;
  /** The latest is kept, so an index of one shard is loaded once for all batches. */
  #latest: { shard: number; matcher: ShardMatcher } | undefined;
  #turnEnds = 0;
  /** In symbols of queries, counted once for each shard and strand. */
  #work = 0;
  #done = 0;

  constructor(index: OpenedIndex, options: MatchOptions, costs: Costs) {
    const minLength = wholeOption('minLength', options?.minLength, 1);
    const memory = wholeOption('memory', options.memory ?? machineLimits().memory, 1);
    if (options.bothStrands) requireStrands(index.alphabet);
    const bases = index.alphabet.nucleotide ? Buffer.from(index.isRna ? 'ACGU' : 'ACGT') : undefined;
    this.#index = index;
    this.#options = options;
    this.#limit = limitOption(options.limit ?? 0);
    this.#settings = { all: options.all === true, minLength, bases, memory, costs };
    this.#maxMatches =
      Math.min(memory * SHARES.matches, getHeapStatistics().heap_size_limit / 2) / BYTES_A_MATCH;
    this.batchBytes = Math.min(memory * SHARES.queries, MAX_BATCH_BYTES);
  }

  async matchBatch(batch: Query[]): Promise<MatchList[]> {
    const { shards } = this.#index.manifest;
    const strands = this.#options.bothStrands ? (['+', '-'] as const) : [undefined];
    const symbols = strands.length * batch.reduce((total, query) => total + query.symbols.length, 0);
    const lists = batch.map(() => new MatchList(this.#settings.all, this.#limit));
    this.#work += symbols * shards.length;
    this.#heldMatches = 0;
    for (let shard = 0; shard < shards.length; shard++) {
      if (shards[shard].symbols === 0) continue;
      this.#matcher(shard).expect(symbols);
      for (const [i, query] of batch.entries()) {
        for (const strand of strands) {
          for (const reached of this.#matchStrand(shard, query.symbols, strand, lists[i])) {
            if (performance.now() > this.#turnEnds) await this.#pause(this.#done + reached);
          }
          this.#done += query.symbols.length;
        }
      }
    }
    this.#done = this.#work;
    await this.#pause(this.#done);
    return lists;
  }

  *#matchStrand(shard: number, symbols: Symbols, strand: Match['strand'], list: MatchList): Finder {
    const index = this.#index;
    const matcher = this.#matcher(shard);
    const query = strand === '-' ? reverseComplement(symbols, index.isRna) : symbols;
    const stored = index.shard(shard);
    for (const [first, end] of stretchesOf(query, index.alphabet.nucleotide, this.#settings.minLength)) {
      const report = (start: number, length: number, position: number): void => {
        const local = stored.documentAt(position);
        const match: Match = {
          queryOffset: strand === '-' ? query.length - first - start - length : first + start,
          length,
          document: index.firstDocuments[shard] + local,
          offset: position - stored.documentStart(local),
        };
        this.#hold(list, strand ? { ...match, strand } : match);
      };
      for (const reached of matcher.match(query.subarray(first, end), report)) yield first + reached;
    }
  }

  #matcher(shard: number): ShardMatcher {
    if (this.#latest?.shard !== shard) {
      this.#latest = { shard, matcher: new ShardMatcher(this.#index.shard(shard), this.#settings) };
    }
    return this.#latest.matcher;
  }

  #hold(list: MatchList, match: Match): void {
    const before = list.size;
    list.add(match);
    this.#heldMatches += list.size - before;
    if (this.#heldMatches <= this.#maxMatches) return;
    throw new SuffixmillError(
      'limit_exceeded',
      `there are more than ${Math.floor(this.#maxMatches)} matches, which is all that fit in memory.\n` +
        'Raise --min-length, or list fewer with --limit.',
    );
  }

  /** Lets the process see to its events, among them a wish to stop. */
  async #pause(done: number): Promise<void> {
    this.#options.onProgress?.({ phase: 'scan', fraction: this.#work > 0 ? done / this.#work : 1 });
    await setImmediate();
    this.#options.signal?.throwIfAborted();
    this.#turnEnds = performance.now() + TURN_MILLISECONDS;
  }
}
