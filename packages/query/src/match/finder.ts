import type { Symbols } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import type { Suffixes } from '../lookup/suffixes.ts';
import type { SeedFilter, Seeding } from './seed-filter.ts';

/** One stretch of a query, to be matched against one shard. */
export interface Task {
  query: Symbols;
  minLength: number;
  /** Takes a match: where it starts in `query`, its length, and where it starts in the shard's text. */
  report(start: number, length: number, position: number): void;
  /** Whether the finder should yield now. */
  isDue(): boolean;
}

/** How the finders that skip see a shard. */
export interface Target {
  shard: Shard;
  suffixes: Suffixes;
  seeding: Seeding;
  /** For nucleotide data in memory. */
  filter: SeedFilter | undefined;
}

/**
 * Work on a task. Each number that it yields says that every match which starts before it has been reported,
 * and no other, so that another finder can take over from there.
 */
export type Finder = Generator<number, void>;
