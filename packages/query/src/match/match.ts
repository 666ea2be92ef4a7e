import type { Symbols } from '@suffixmill/core';
import { limitOption, wholeOption } from '../check-options.ts';
import { Turns } from '../limits/turns.ts';
import type { OpenedIndex } from '../opened-index.ts';
import { sum } from '../sum.ts';
import { requireStrands, reverseComplement } from '../text/strands.ts';
import type { Match, MatchOptions, MatchQueries, QueryMatches } from '../types.ts';
import { batchesOf, type Query } from './batches.ts';
import { MatchList } from './match-list.ts';
import { MatchMemory, TooManyMatches } from './memory.ts';
import { COSTS, type Costs, type MatcherSettings, ShardMatcher } from './shard-matcher.ts';

/** Matches each batch of queries against one shard after another, and yields the results in the queries' order. */
export async function* matchQueries(
  index: OpenedIndex,
  queries: MatchQueries,
  options: MatchOptions,
  costs: Costs = COSTS,
): AsyncGenerator<QueryMatches> {
  yield* new MatchRun(index, options, costs).answerAll(queries);
}

const symbolsOf = (batch: Query[]): number => sum(batch, ({ symbols }) => symbols.length);

class MatchRun {
  readonly #index: OpenedIndex;
  readonly #options: MatchOptions;
  readonly #limit: number;
  readonly #settings: MatcherSettings;
  readonly #turns: Turns;
  #heldMatches = 0;
  /** The latest is kept, so an index of one shard is loaded once for all batches. */
  #latest: { shard: number; matcher: ShardMatcher } | undefined;
  /** In symbols of queries. */
  #read = 0;
  #answered = 0;

  constructor(index: OpenedIndex, options: MatchOptions, costs: Costs) {
    const minLength = wholeOption('minLength', options?.minLength, 1);
    if (options.bothStrands) requireStrands(index.alphabet);
    const bases = index.alphabet.nucleotide ? Buffer.from(index.isRna ? 'ACGU' : 'ACGT') : undefined;
    const memory = new MatchMemory(options.memory);
    this.#index = index;
    this.#options = options;
    this.#limit = limitOption(options.limit ?? 0);
    this.#settings = { all: options.all === true, minLength, bases, memory, costs };
    this.#turns = new Turns(options.signal);
  }

  async *answerAll(queries: MatchQueries): AsyncGenerator<QueryMatches> {
    for await (const batch of batchesOf(queries, this.#index.alphabet, this.#settings.memory.batchBytes)) {
      this.#read += symbolsOf(batch);
      for (let first = 0, size = batch.length; first < batch.length; ) {
        const part = batch.slice(first, first + size);
        try {
          yield* await this.#answer(part);
          first += size;
        } catch (error) {
          if (!(error instanceof TooManyMatches) || part.length === 1) throw error;
          size = part.length >>> 1;
        }
      }
    }
  }

  async #answer(batch: Query[]): Promise<QueryMatches[]> {
    const { shards } = this.#index.manifest;
    const strands = this.#options.bothStrands ? (['+', '-'] as const) : [undefined];
    const lists = batch.map(() => new MatchList(this.#settings.all, this.#limit));
    const symbols = symbolsOf(batch);
    let passed = 0;
    this.#heldMatches = 0;
    for (let shard = 0; shard < shards.length; shard++) {
      this.#matcher(shard).expect(symbols * strands.length);
      for (const [i, query] of batch.entries()) {
        for (const strand of strands) {
          for (const reached of this.#matchStrand(shard, query.symbols, strand, lists[i])) {
            await this.#pause((passed + reached) / (shards.length * strands.length));
          }
          passed += query.symbols.length;
        }
      }
    }
    await this.#pause(symbols);
    this.#answered += symbols;
    return batch.map(({ name, symbols }, i) => ({ name, length: symbols.length, ...lists[i].finish() }));
  }

  *#matchStrand(
    shard: number,
    symbols: Symbols,
    strand: Match['strand'],
    list: MatchList,
  ): Generator<number> {
    const index = this.#index;
    const matcher = this.#matcher(shard);
    const query = strand === '-' ? reverseComplement(symbols, index.isRna) : symbols;
    const stored = index.shard(shard);
    yield* matcher.match(query, (start, length, position) => {
      const local = stored.documentAt(position);
      const match: Match = {
        queryOffset: strand === '-' ? query.length - start - length : start,
        length,
        document: index.firstDocuments[shard] + local,
        offset: position - stored.documentStart(local),
      };
      this.#hold(list, strand ? { ...match, strand } : match);
    });
  }

  #matcher(shard: number): ShardMatcher {
    if (this.#latest?.shard !== shard) {
      this.#latest = { shard, matcher: new ShardMatcher(this.#index.shard(shard), this.#settings) };
    }
    return this.#latest.matcher;
  }

  #hold(list: MatchList, match: Match): void {
    const { mostMatches } = this.#settings.memory;
    const before = list.size;
    list.add(match);
    this.#heldMatches += list.size - before;
    if (this.#heldMatches > mostMatches) throw new TooManyMatches(mostMatches);
  }

  /** Reports that so many symbols of the batch are done, and lets the process see to its events. */
  #pause(done: number): Promise<void> {
    const fraction = this.#read > 0 ? (this.#answered + done) / this.#read : 1;
    this.#options.onProgress?.({ phase: 'scan', fraction });
    return this.#turns.pause();
  }
}
