import { SuffixmillError, type SuffixTree } from '@suffixmill/core';
import { type IndexSummary, summarize } from '@suffixmill/format';
import { patternCount } from './lookup/count.ts';
import { docs } from './lookup/docs.ts';
import { getDocument } from './lookup/documents.ts';
import { next } from './lookup/next.ts';
import { countOf } from './lookup/occurrences.ts';
import { search } from './lookup/search.ts';
import { addToSummary, emptySummary } from './match/summary.ts';
import type { OpenedIndex } from './opened-index.ts';
import type {
  CommonOptions,
  CommonResult,
  CountResult,
  DedupOptions,
  DedupResult,
  DocsOptions,
  DocsQuery,
  DocsResult,
  GetOptions,
  Hit,
  ListedDocument,
  MatchOptions,
  MatchQueries,
  MatchResult,
  NextOptions,
  NextResult,
  Pattern,
  PatternOptions,
  QueryMatches,
  Repeat,
  RepeatsOptions,
  RepeatsResult,
  ScanOptions,
  SearchOptions,
  SearchResult,
  StatsResult,
  StoredDocument,
  TreeOptions,
  TreeResult,
} from './types.ts';

/**
 * An open index. No answer depends on how it was cut into shards.
 *
 * Below, P is a pattern's length and n a shard's. Look-ups read from disk in the calling thread, and pay their
 * cost once for each shard. A method named `each...` streams what its namesake returns, with no limit by default.
 */
export class Index {
  #opened: OpenedIndex | undefined;

  /** @internal */
  constructor(opened: OpenedIndex) {
    this.#opened = opened;
  }

  /** Its id, its size, and what its symbols stand for. */
  async info(): Promise<IndexSummary> {
    return summarize(this.#index.manifest);
  }

  /** How often a pattern occurs, overlaps included. It reads O(log n) pages. */
  async count(pattern: Pattern, options: PatternOptions = {}): Promise<number> {
    return countOf(this.#index, pattern, options);
  }

  /** The count of each pattern. For an absent one, it tells if its other Unicode normal form is present. */
  async counts(patterns: Iterable<Pattern>, options: PatternOptions = {}): Promise<CountResult> {
    if (typeof patterns === 'string') {
      throw new SuffixmillError('invalid_argument', 'counts takes a list of patterns. For one, call count.');
    }
    return { counts: Array.from(patterns, (pattern) => patternCount(this.#index, pattern, options)) };
  }

  /** A page of occurrences in context. Its time follows `skip + limit`, and not the count. */
  async search(pattern: Pattern, options: SearchOptions = {}): Promise<SearchResult> {
    const result = search(this.#index, pattern, options);
    return { ...result, hits: [...result.hits] };
  }

  /** It holds 4 bytes for each occurrence in one shard. */
  async *eachHit(pattern: Pattern, options: SearchOptions = {}): AsyncGenerator<Hit> {
    yield* this.#whileOpen(search(this.#index, pattern, { ...options, limit: options.limit ?? 0 }).hits);
  }

  /** A page of the documents that hold a pattern. Its time follows their number, and not the occurrences. */
  async docs(query: Pattern | DocsQuery, options: DocsOptions = {}): Promise<DocsResult> {
    const result = docs(this.#index, query, options);
    return { ...result, documents: [...result.documents] };
  }

  async *eachDocument(query: Pattern | DocsQuery, options: DocsOptions = {}): AsyncGenerator<ListedDocument> {
    yield* this.#whileOpen(docs(this.#index, query, { ...options, limit: options.limit ?? 0 }).documents);
  }

  /** A document by its number, or a range of it. */
  async get(document: number, options: GetOptions = {}): Promise<StoredDocument> {
    return getDocument(this.#index, document, options);
  }

  /** What follows a pattern, and how often. It reads O(log n) pages for each different symbol. */
  async next(pattern: Pattern, options: NextOptions = {}): Promise<NextResult> {
    return next(this.#index, pattern, options);
  }

  /** A picture of a part of one shard's tree. Its time follows the picture's size, and not the tree's. */
  async tree(options: TreeOptions = {}): Promise<TreeResult> {
    const { treePicture } = await import('./lookup/shard-tree.ts');
    return treePicture(this.#index, options);
  }

  /**
   * One shard's tree in memory, at 12 bytes a symbol beyond its text. Its documents are numbered from 0, and its
   * offsets count symbols. It stays usable after `close`.
   */
  async suffixTree(shard = 0): Promise<SuffixTree> {
    const { loadTree } = await import('./lookup/shard-tree.ts');
    return loadTree(this.#index, shard);
  }

  /** Which parts of each query occur in the corpus, and a summary of them all. */
  async match(queries: MatchQueries, options: MatchOptions): Promise<MatchResult> {
    const result: MatchResult = { queries: [], summary: emptySummary() };
    for await (const query of this.eachMatch(queries, options)) {
      result.queries.push(query);
      addToSummary(result.summary, query);
    }
    return result;
  }

  /** It reads queries a batch at a time, so there may be any number of them. */
  async *eachMatch(queries: MatchQueries, options: MatchOptions): AsyncGenerator<QueryMatches> {
    const { matchQueries } = await import('./match/match.ts');
    yield* this.#whileOpen(matchQueries(this.#index, queries, options));
  }

  /** Maximal repeats, the longest or the commonest first. It reads every suffix, with all the text in memory. */
  async repeats(options: RepeatsOptions = {}): Promise<RepeatsResult> {
    return (await import('./scan/index.ts')).repeats(this.#index, options);
  }

  /** If the repeats do not all fit in `memory`, it reads the corpus once for each page of them that does. */
  async *eachRepeat(options: RepeatsOptions = {}): AsyncGenerator<Repeat> {
    const { eachRepeat } = await import('./scan/index.ts');
    yield* this.#whileOpen(eachRepeat(this.#index, { ...options, limit: options.limit ?? 0 }));
  }

  /** The longest string that `minDocs` documents hold. It costs what `repeats` does. */
  async common(options: CommonOptions = {}): Promise<CommonResult> {
    return (await import('./scan/index.ts')).common(this.#index, options);
  }

  /** The number of distinct substrings, and the length of the longest repeat. It costs what `repeats` does. */
  async stats(options: ScanOptions = {}): Promise<StatsResult> {
    return (await import('./scan/index.ts')).stats(this.#index, options);
  }

  /** Writes the documents without their repeated text. It needs memory for two shards' text, and is faster with all. */
  async dedup(options: DedupOptions): Promise<DedupResult> {
    return (await import('./scan/index.ts')).dedup(this.#index, { ...options });
  }

  /** Gives back its file descriptors and its cache. Closing twice is harmless. */
  async close(): Promise<void> {
    this.#opened?.close();
    this.#opened = undefined;
  }

  get #index(): OpenedIndex {
    if (this.#opened) return this.#opened;
    throw closed();
  }

  /** Stops a stream before it could open the files of a closed index again. */
  async *#whileOpen<Item>(items: Iterable<Item> | AsyncIterable<Item>): AsyncGenerator<Item> {
    for await (const item of items) {
      yield item;
      if (!this.#opened) throw closed();
    }
  }
}

function closed(): SuffixmillError {
  return new SuffixmillError('conflict', 'this index has been closed. Open it again to ask it more.');
}
