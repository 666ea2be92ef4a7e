import type { Shard } from '@suffixmill/format';
import { Suffixes } from '../lookup/suffixes.ts';
import type { Finder, Task } from './finder.ts';
import { LinkWalk } from './link-walk.ts';
import { LoadedSuffixes } from './loaded-suffixes.ts';
import type { MatchMemory } from './memory.ts';
import { probeLongest } from './probe-longest.ts';
import { scanBytes, scanMaximal } from './scan-maximal.ts';
import { SeedFilter, type Seeding } from './seed-filter.ts';
import { seedMaximal } from './seed-maximal.ts';
import { LONGEST_SEED } from './seed-table.ts';
import { stretchesOf } from './stretches.ts';

/** Rough costs in nanoseconds. They choose among ways that all give the same matches. */
export const COSTS = {
  paged: { visit: 2000, comparison: 5 },
  loaded: { visit: 30, comparison: 1 },
  /** For each symbol of the shard. */
  loading: 4,
  scanning: 15,
  linking: 50,
  /** For each `minLength` symbols of a query. */
  seeding: 2000,
  /** For each symbol of a query. */
  walking: 400,
  /** The work between two yields. */
  turn: 2e6,
};

export type Costs = typeof COSTS;

/** With no memory for the walk, skipping may cost this many times as much before the question is refused. */
const PATIENCE = 100;

export interface MatcherSettings {
  all: boolean;
  minLength: number;
  /** The four letters of nucleotide data. */
  bases: Uint8Array | undefined;
  memory: MatchMemory;
  costs: Costs;
}

/**
 * Matches queries against one shard, in the cheapest of three ways: skipping through pages on disk, skipping in
 * memory, or walking suffix links. It moves to the next way once it has spent what that would have cost, so the
 * whole stays within a small factor of the best. Only whole genomes have a way of their own: see `scanMaximal`.
 */
export class ShardMatcher {
  readonly #shard: Shard;
  readonly #settings: MatcherSettings;
  /** About the length at which a random string of bases stops occurring. */
  readonly #rareLength: number;
  readonly #seeding: Seeding;
  #suffixes: Suffixes;
  #filter: SeedFilter | undefined;
  #walk: LinkWalk | undefined;
  #expectedSymbols = 0;
  #querySymbols = 0;
  #nextTurn = 0;

  constructor(shard: Shard, settings: MatcherSettings) {
    this.#shard = shard;
    this.#settings = settings;
    this.#rareLength = Math.max(1, Math.round(Math.log2(shard.symbols) / 2));
    this.#seeding = seedingFor(settings.minLength, this.#rareLength);
    this.#suffixes = new Suffixes(shard);
  }

  /** Tells how many symbols of queries are to come, so that the shard is loaded at once if that is sure to pay. */
  expect(symbols: number): void {
    this.#expectedSymbols = symbols;
  }

  /** Reports the matches of a query, and now and then yields how many of its symbols are done. */
  *match(query: Task['query'], report: Task['report']): Generator<number, void> {
    const { bases, minLength } = this.#settings;
    if (yield* this.#scan(query, report)) return;
    for (const [first, end] of stretchesOf(query, bases !== undefined, minLength)) {
      const reportShifted: Task['report'] = (start, length, position) =>
        report(first + start, length, position);
      for (const reached of this.#matchStretch(query.subarray(first, end), reportShifted))
        yield first + reached;
    }
  }

  /** Says whether it has matched the query by a scan. */
  *#scan(query: Task['query'], report: Task['report']): Generator<number, boolean> {
    const { all, bases, minLength, costs, memory } = this.#settings;
    const pays = (query.length / minLength) * costs.seeding > this.#shard.symbols * costs.scanning;
    if (!all || !bases || !pays || this.#suffixes instanceof LoadedSuffixes) return false;
    const seeding = seedingFor(minLength, this.#rareLength + 2, LONGEST_SEED);
    if (!this.#fits(scanBytes(this.#shard, query, seeding))) return false;
    const found = yield* scanMaximal(this.#shard, { query, minLength }, seeding, memory.mostMatches / 2);
    for (const match of found ?? []) report(...match);
    return found !== undefined;
  }

  *#matchStretch(query: Task['query'], report: Task['report']): Finder {
    const { all, minLength, costs } = this.#settings;
    if (this.#shouldLoad((this.#expectedSymbols / minLength) * this.#rareLength * costs.paged.visit))
      this.#load();
    const task = { query, minLength, report, isDue: () => this.#spent >= this.#nextTurn };
    this.#querySymbols += query.length;
    for (let from = 0, isDone = false; !isDone; ) {
      isDone = true;
      for (from of this.#walk ? this.#walk.walk(task, from, all) : this.#skip(task, from)) {
        yield from;
        isDone = !this.#changeWay();
        this.#nextTurn = this.#spent + costs.turn;
        if (!isDone) break;
      }
    }
  }

  #skip(task: Task, from: number): Finder {
    const target = {
      shard: this.#shard,
      suffixes: this.#suffixes,
      seeding: this.#seeding,
      filter: this.#filter,
    };
    return this.#settings.all ? seedMaximal(target, task, from) : probeLongest(target, task, from);
  }

  /** What the present way has cost. */
  get #spent(): number {
    const { visits, comparisons, columns } = this.#suffixes;
    const { paged, loaded } = this.#settings.costs;
    const { visit, comparison } = columns === this.#shard ? paged : loaded;
    return visits * visit + comparisons * comparison;
  }

  /** Moves on to the next way if it is time to, and says whether it did. */
  #changeWay(): boolean {
    if (this.#walk) return false;
    if (this.#shouldLoad(this.#spent)) {
      this.#load();
      return true;
    }
    const { costs, memory } = this.#settings;
    const walking = this.#shard.symbols * costs.linking + this.#querySymbols * costs.walking;
    if (this.#spent <= walking) return false;
    const needed = this.#bytesToLoad + this.#shard.symbols * LinkWalk.BYTES_A_SYMBOL;
    if (this.#fits(needed) && this.#suffixes instanceof LoadedSuffixes) {
      this.#walk = new LinkWalk(this.#shard, this.#suffixes);
      return true;
    }
    const slowdown = this.#suffixes instanceof LoadedSuffixes ? 1 : costs.paged.visit / costs.loaded.visit;
    if (!this.#fits(needed) && this.#spent > PATIENCE * slowdown * walking)
      throw memory.tooRepetitive(needed);
    return false;
  }

  get #bytesToLoad(): number {
    return LoadedSuffixes.bytesFor(this.#shard, this.#settings.bases !== undefined);
  }

  #fits(bytes: number): boolean {
    return bytes <= this.#settings.memory.shardBytes;
  }

  #shouldLoad(costOnDisk: number): boolean {
    if (this.#suffixes instanceof LoadedSuffixes || !this.#fits(this.#bytesToLoad)) return false;
    return costOnDisk > this.#shard.symbols * this.#settings.costs.loading;
  }

  #load(): void {
    const loaded = new LoadedSuffixes(this.#shard, this.#settings.bases);
    this.#suffixes = loaded;
    this.#filter =
      loaded.table && new SeedFilter(loaded.text, loaded.suffixArray, loaded.table, this.#seeding);
    this.#nextTurn = 0;
  }
}

/** Seeds of half a match, but long enough to be rare. */
function seedingFor(minLength: number, rareLength: number, longest = minLength): Seeding {
  const length = Math.min(minLength, longest, Math.max(rareLength, minLength >>> 1));
  return { length, stride: minLength - length + 1 };
}
