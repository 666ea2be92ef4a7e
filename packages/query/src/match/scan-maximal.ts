/**
 * Every maximal match of a query of bases that is about as long as the shard, as one genome is beside another.
 *
 * Looking up so many seeds would touch all of the suffix array, at random. It is quicker to turn the search around:
 * the query's seeds go into a small table, and the shard's text is read past it once, in order.
 */

import type { Symbols } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { Suffixes } from '../lookup/suffixes.ts';
import type { Task } from './finder.ts';
import { LoadedColumns } from './loaded-suffixes.ts';
import type { Seeding } from './seed-filter.ts';
import { extend, type Found } from './seed-maximal.ts';
import { SeedTable, STEP } from './seed-table.ts';
import { stretchesOf } from './stretches.ts';

const STEPS_A_TURN = 256;

/** Steps of work for each symbol of text and query, past which they are too repetitive for a scan. */
const MOST_WORK = 16;

export function scanBytes(shard: Shard, query: Symbols, { stride }: Seeding): number {
  return shard.symbols + 12 * shard.documents + query.length * (1 + SeedTable.BYTES_A_SEED / stride);
}

/**
 * Returns the matches, or nothing if they are more than `most` or the input is too repetitive. Now and then it
 * yields 0: until it returns, none of the query is done.
 */
export function* scanMaximal(
  shard: Shard,
  { query, minLength }: Pick<Task, 'query' | 'minLength'>,
  seeding: Seeding,
  most: number,
): Generator<number, Found[] | undefined> {
  const columns = new LoadedColumns(shard, shard.suffixArray);
  const target = { suffixes: new Suffixes(columns), seeding };
  const task = { query: onlyBases(query, minLength), minLength };
  const table = new SeedTable(task.query, seeding);
  const text = columns.text.values;
  const { suffixes } = target;
  const found: Found[] = [];
  const mostWork = MOST_WORK * (text.length + query.length);

  const visit = (position: number, seed: number): boolean => {
    const match = extend(target, task, position, seed);
    if (match) found.push(match);
    return found.length <= most && suffixes.visits + suffixes.comparisons <= mostWork;
  };
  const end = text.length - seeding.length + 1;
  for (let start = 0; start < end; start += STEP) {
    if (start % (STEP * STEPS_A_TURN) === 0) yield 0;
    if (!table.look(text, start, Math.min(start + STEP, end), visit)) return undefined;
  }
  return found;
}

/** A copy with zeros, which are in no sequence, wherever no match may lie. */
function onlyBases(query: Symbols, minLength: number): Uint8Array {
  const bases = new Uint8Array(query.length);
  for (const [start, end] of stretchesOf(query, true, minLength))
    bases.set(query.subarray(start, end), start);
  return bases;
}
