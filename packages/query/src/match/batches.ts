import { SuffixmillError, type Symbols } from '@suffixmill/core';
import type { Alphabet } from '../text/alphabet.ts';
import type { MatchQueries } from '../types.ts';

/** What a query and its result take beyond its symbols. */
const BYTES_A_QUERY = 512;

export interface Query {
  name: string;
  symbols: Symbols;
}

/** Gathers queries into batches of about `bytes`, so that a shard is loaded once for many. */
export async function* batchesOf(
  queries: MatchQueries,
  alphabet: Alphabet,
  bytes: number,
): AsyncGenerator<Query[]> {
  if (
    typeof queries !== 'object' ||
    !(Symbol.iterator in Object(queries) || Symbol.asyncIterator in Object(queries))
  ) {
    throw notQueries();
  }
  let batch: Query[] = [];
  let room = bytes;
  let number = 0;
  for await (const query of queries) {
    if (query?.text === undefined) throw notQueries();
    const symbols = alphabet.toSymbols(query.text);
    batch.push({ name: query.name ?? String(number), symbols });
    number++;
    room -= symbols.byteLength + BYTES_A_QUERY;
    if (room > 0) continue;
    yield batch;
    batch = [];
    room = bytes;
  }
  if (batch.length > 0) yield batch;
}

function notQueries(): SuffixmillError {
  return new SuffixmillError('invalid_argument', 'match takes a list of queries, such as [{ name, text }].');
}
