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
export class RemoteIndex {
  readonly #transport: Transport;
  readonly #name: string;
  readonly #version: string | undefined;

  constructor(transport: Transport, name: string, version: string | undefined) {
    this.#transport = transport;
    this.#name = name;
    this.#version = version;
  }

  async info({ signal }: Abortable<object> = {}): Promise<PublishedIndex> {
    return this.#transport.json(path`/v1/indexes/${this.#name}`, {
      query: { version: this.#version },
      signal,
    });
  }

  /** Streams `manifest.json`, or a shard file that it lists, from byte `start` on. */
  async *download(
    file: string,
    { start = 0, signal }: Abortable<{ start?: number }> = {},
  ): AsyncGenerator<Uint8Array> {
    const response = await this.#transport.send(path`/v1/indexes/${this.#name}/files/${file}`, {
      query: { version: this.#version },
      headers: { range: start > 0 ? `bytes=${start}-` : undefined },
      signal,
    });
    // A proxy is free to ignore a range.
    let unwanted = response.status === 206 ? 0 : start;
    for await (const chunk of this.#transport.chunks(response, signal)) {
      if (chunk.length > unwanted) yield chunk.subarray(unwanted);
      unwanted = Math.max(0, unwanted - chunk.length);
    }
  }

  async count(pattern: Pattern, options?: Abortable<PatternOptions>): Promise<number> {
    return (await this.counts([pattern], options)).counts[0].count;
  }

  counts(patterns: Iterable<Pattern>, options?: Abortable<PatternOptions>): Promise<CountResult> {
    return this.#ask('count', { ...options, q: Array.from(patterns, toText) });
  }

  search(pattern: Pattern, options?: Abortable<SearchOptions>): Promise<SearchResult> {
    return this.#ask('search', { ...options, q: toText(pattern) });
  }

  docs(query: Pattern | DocsQuery, options?: Abortable<DocsOptions>): Promise<DocsResult> {
    if (isPattern(query)) return this.#ask('docs', { ...options, q: toText(query) });
    const [all, any, none] = [query.all, query.any, query.none].map((patterns) => patterns?.map(toText));
    return this.#ask('docs', { ...options, all, any, none });
  }

  get(document: number, options?: Abortable<GetOptions>): Promise<StoredDocument> {
    return this.#ask('get', { ...options, document });
  }

  next(pattern: Pattern, options?: Abortable<NextOptions>): Promise<NextResult> {
    return this.#ask('next', { ...options, q: toText(pattern) });
  }

  tree({ prefix, ...options }: Abortable<TreeOptions> = {}): Promise<TreeResult> {
    return this.#ask('tree', { ...options, prefix: prefix === undefined ? undefined : toText(prefix) });
  }

  repeats(options: RepeatsOptions = {}): Promise<RepeatsResult> {
    return this.#ask('repeats', options);
  }

  common(options: CommonOptions = {}): Promise<CommonResult> {
    return this.#ask('common', options);
  }

  stats(options: ScanOptions = {}): Promise<StatsResult> {
    return this.#ask('stats', options);
  }

  async match(queries: MatchQueries, options: MatchOptions): Promise<MatchResult> {
    const listed = [];
    for await (const { name, text } of queries) listed.push({ name, text: toText(text) });
    return this.#ask('match', { ...options, queries: listed });
  }

  /** Always by POST: a body has room for any pattern, and carries lone surrogates, which a URL cannot. */
  async #ask<Name extends QuestionName>(
    name: Name,
    request: RequestOf<Name> & ScanOptions,
  ): Promise<AnswerOf<Name>> {
    const { signal, threads, memory, onProgress, ...fields } = request;
    const json = { ...fields, version: this.#version };
    return this.#transport.json(path`/v1/indexes/${this.#name}/${name}`, { json, signal });
  }
}
