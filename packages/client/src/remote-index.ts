import type {
  CommonOptions,
  CommonResult,
  CountResult,
  DocsOptions,
  DocsQuery,
  DocsResult,
  GetOptions,
  MatchOptions,
  MatchQueries,
  MatchResult,
  NextOptions,
  NextResult,
  Pattern,
  PatternOptions,
  RepeatsOptions,
  RepeatsResult,
  ScanOptions,
  SearchOptions,
  SearchResult,
  StatsResult,
  StoredDocument,
  Text,
  TreeOptions,
  TreeResult,
} from '@suffixmill/query';
import type { AnswerOf, QuestionName, RequestOf } from './schemas/questions.ts';
import { path, type Transport } from './transport.ts';
import type { PublishedIndex } from './types.ts';

/** A question's options, and a signal that abandons it. */
type Abortable<Options> = Options & { signal?: AbortSignal };

const toText = (pattern: Pattern): Text => (typeof pattern === 'string' ? pattern : Array.from(pattern));

const isPattern = (query: Pattern | DocsQuery): query is Pattern =>
  typeof query === 'string' || 'length' in query;

/**
 * An index on a server, with the methods of a local one.
 * `threads`, `memory` and `onProgress` are ignored: the server has its own.
 */
export interface RemoteIndex {
  info(options?: Abortable<object>): Promise<PublishedIndex>;
  /** Streams `manifest.json`, or a shard file that it lists, from byte `start` on. */
  download(file: string, options?: Abortable<{ start?: number }>): AsyncIterable<Uint8Array>;
  count(pattern: Pattern, options?: Abortable<PatternOptions>): Promise<number>;
  counts(patterns: Iterable<Pattern>, options?: Abortable<PatternOptions>): Promise<CountResult>;
  search(pattern: Pattern, options?: Abortable<SearchOptions>): Promise<SearchResult>;
  docs(query: Pattern | DocsQuery, options?: Abortable<DocsOptions>): Promise<DocsResult>;
  get(document: number, options?: Abortable<GetOptions>): Promise<StoredDocument>;
  next(pattern: Pattern, options?: Abortable<NextOptions>): Promise<NextResult>;
  tree(options?: Abortable<TreeOptions>): Promise<TreeResult>;
  repeats(options?: RepeatsOptions): Promise<RepeatsResult>;
  common(options?: CommonOptions): Promise<CommonResult>;
  stats(options?: ScanOptions): Promise<StatsResult>;
  match(queries: MatchQueries, options: MatchOptions): Promise<MatchResult>;
}

export function remoteIndex(http: Transport, name: string, version: string | undefined): RemoteIndex {
  /** Always by POST: a body has room for any pattern, and carries lone surrogates, which a URL cannot. */
  async function ask<Name extends QuestionName>(
    question: Name,
    request: RequestOf<Name> & ScanOptions,
  ): Promise<AnswerOf<Name>> {
    const { signal, threads, memory, onProgress, ...fields } = request;
    return http.json(path`/v1/indexes/${name}/${question}`, { json: { ...fields, version }, signal });
  }

  return {
    info: async ({ signal } = {}) => http.json(path`/v1/indexes/${name}`, { query: { version }, signal }),

    async *download(file, { start = 0, signal } = {}) {
      const response = await http.send(path`/v1/indexes/${name}/files/${file}`, {
        query: { version },
        headers: { range: start > 0 ? `bytes=${start}-` : undefined },
        signal,
      });
      // A proxy is free to ignore a range.
      let unwanted = response.status === 206 ? 0 : start;
      for await (const chunk of http.chunks(response, signal)) {
        if (chunk.length > unwanted) yield chunk.subarray(unwanted);
        unwanted = Math.max(0, unwanted - chunk.length);
      }
    },

    count: async (pattern, options) =>
      (await ask('count', { ...options, q: [toText(pattern)] })).counts[0].count,
    counts: (patterns, options) => ask('count', { ...options, q: Array.from(patterns, toText) }),
    search: (pattern, options) => ask('search', { ...options, q: toText(pattern) }),

    docs(query, options) {
      if (isPattern(query)) return ask('docs', { ...options, q: toText(query) });
      const [all, any, none] = [query.all, query.any, query.none].map((patterns) => patterns?.map(toText));
      return ask('docs', { ...options, all, any, none });
    },

    get: (document, options) => ask('get', { ...options, document }),
    next: (pattern, options) => ask('next', { ...options, q: toText(pattern) }),
    tree: ({ prefix, ...options } = {}) =>
      ask('tree', { ...options, prefix: prefix === undefined ? undefined : toText(prefix) }),
    repeats: (options = {}) => ask('repeats', options),
    common: (options = {}) => ask('common', options),
    stats: (options = {}) => ask('stats', options),

    async match(queries, options) {
      const listed = [];
      for await (const { name, text } of queries) listed.push({ name, text: toText(text) });
      return ask('match', { ...options, queries: listed });
    },
  };
}
