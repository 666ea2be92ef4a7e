import { SuffixmillError, type Symbols } from '@suffixmill/core';
import {
  addToSummary,
  decodeBytes,
  emptySummary,
  type MatchOptions,
  type MatchQuery,
  type QueryMatches,
} from '@suffixmill/query';
import type { IndexFlags } from '../flags/index-location.ts';
import { type InputFlags, inputOptions } from '../flags/inputs.ts';
import type { Context } from '../frame/command.ts';
import { type Documents, readDocuments } from './read-documents.ts';
import { showQuery, showSummary } from './show-matches.ts';
import { type AnyIndex, isLocal, withOpenedIndex } from './with-opened-index.ts';

export type MatchFlags = IndexFlags & InputFlags & Omit<MatchOptions, 'signal' | 'onProgress'>;

const LIMIT_FOR_PEOPLE = 10;

/** A query's result is printed as one string, which holds less than 512 MiB. */
const MOST_PRINTED = 5_000_000;

/** Queries go to a server about this many bytes at a time. */
const REQUEST_BYTES = 2 ** 18;
const BYTES_A_QUERY = 256;

interface Query extends MatchQuery {
  text: Symbols;
}

export async function runMatch(context: Context, argument: string, inputs: string[], flags: MatchFlags) {
  const { out, progress } = context;
  await withOpenedIndex(argument, flags, async (index) => {
    const documents = await readDocuments(inputs, inputOptions(flags), out);
    const { minLength, all, bothStrands, memory, limit = out.json ? 0 : LIMIT_FOR_PEOPLE } = flags;
    const onProgress: MatchOptions['onProgress'] = ({ fraction }) => {
      const read = documents.fractionRead();
      progress.update({ phase: 'match', fraction: read === undefined ? undefined : read * fraction });
    };
    // The texts of the queries that have been read and not yet answered, by their numbers.
    const texts = new Map<number, Symbols>();
    const queries = queriesOf(documents, (await index.info()).kind === 'tokens', texts);
    const summary = emptySummary();

    async function* results<Item>(
      show: (result: QueryMatches, text: Symbols) => Item,
    ): AsyncGenerator<Awaited<Item>> {
      for await (const result of eachMatch(index, queries, {
        minLength,
        all,
        bothStrands,
        memory,
        limit,
        onProgress,
      })) {
        const text = texts.get(summary.queries) as Symbols;
        texts.delete(summary.queries);
        addToSummary(summary, result);
        yield show(result, text);
      }
    }

    if (out.json) {
      await out.list({
        field: 'queries',
        items: results(checkPrintable),
        tail: () => ({ summary }),
        line: () => [],
      });
    } else {
      const items = results((result, text) => showQuery(index, checkPrintable(result), text));
      await out.list({
        field: 'queries',
        items,
        line: (lines) => lines,
        footer: () => showSummary(summary, minLength),
      });
    }
  });
}

function checkPrintable(result: QueryMatches): QueryMatches {
  if (result.matches.length <= MOST_PRINTED) return result;
  throw new SuffixmillError(
    'limit_exceeded',
    `the query ${result.name} has ${result.matches.length} matches, and ${MOST_PRINTED} can be printed for one.\n` +
      'Raise --min-length, or list fewer with --limit.',
  );
}

async function* queriesOf(
  documents: Documents,
  wantsTokens: boolean,
  texts: Map<number, Symbols>,
): AsyncGenerator<Query> {
  let number = 0;
  for await (const { name, text } of documents) {
    if (text.length > 0 && text.BYTES_PER_ELEMENT > 1 !== wantsTokens) {
      const [indexHolds, queryHolds] = wantsTokens ? ['token ids', 'text'] : ['text', 'token ids'];
      throw new SuffixmillError(
        'invalid_argument',
        `the index holds ${indexHolds}, but the query ${name} holds ${queryHolds}.\n` +
          'Give queries of the same kind; --format and --field say how they are read.',
      );
    }
    texts.set(number++, text);
    yield { name, text };
  }
}

async function* eachMatch(
  index: AnyIndex,
  queries: AsyncIterable<Query>,
  options: MatchOptions,
): AsyncGenerator<QueryMatches> {
  if (isLocal(index)) return yield* index.eachMatch(queries, options);
  const batch: MatchQuery[] = [];
  let bytes = 0;
  for await (const { name, text } of queries) {
    batch.push({ name, text: text instanceof Uint8Array && text.length > 0 ? decodeBytes(text) : text });
    bytes += text.byteLength + BYTES_A_QUERY;
    if (bytes < REQUEST_BYTES) continue;
    yield* (await index.match(batch.splice(0), options)).queries;
    options.onProgress?.({ phase: 'scan', fraction: 1 });
    bytes = 0;
  }
  if (batch.length > 0) yield* (await index.match(batch, options)).queries;
}
