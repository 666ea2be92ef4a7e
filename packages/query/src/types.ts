/** The options and results of every question. Results are plain JSON, and are what `--json` and HTTP send. */

import type { PictureOptions, TreePicture } from '@suffixmill/core';

/** Text, raw bytes, or token ids. A token index takes only ids. */
export type Pattern = string | Uint8Array | Uint16Array | Uint32Array | readonly number[];

/**
 * A piece of a document: token ids from a token index, else a string. In a binary index, a byte that is not
 * part of a UTF-8 character becomes the lone surrogate U+DC00 + byte, which a pattern may hold too.
 */
export type Text = string | number[];

/** A document's kept fields. An integer too large for a number is a string of its digits. */
export type Fields = Record<string, unknown>;

export interface OpenOptions {
  /** A folder or `s3://BUCKET/PREFIX`. With it, an index is asked for by its name. */
  store?: string;
  /** Which version of that name. Default: the current one. */
  version?: string;
  /** The most memory for pages that have been read. Default: 256 MiB, filled as needed. */
  cacheBytes?: number;
  /** Called while an index in S3 is being copied to the local cache. */
  onDownload?(progress: { bytes: number; total: number }): void;
  /** Stops that copy. */
  signal?: AbortSignal;
}

export interface PatternOptions {
  /** Also finds every other casing, by Unicode's simple case folding. */
  ignoreCase?: boolean;
  /** Also finds the reverse complement, in nucleotide data. */
  bothStrands?: boolean;
}

export interface PageOptions {
  /** The most results to return; 0 means all. Default: 20. */
  limit?: number;
  /** How many results to pass over first. Default: 0. */
  skip?: number;
}

/** Given when a pattern is absent, but the same characters in another Unicode normal form are present. */
export interface OtherForm {
  form: 'NFC' | 'NFD';
  pattern: string;
  count: number;
}

export interface PatternCount {
  pattern: Text;
  count: number;
  otherForm?: OtherForm;
}

export interface CountResult {
  counts: PatternCount[];
}

export interface SearchOptions extends PatternOptions, PageOptions {
  /** The most symbols to show on each side of a hit. Default: 40. */
  context?: number;
}

export interface Hit {
  document: number;
  name: string;
  offset: number;
  before: Text;
  match: Text;
  after: Text;
  /** With `bothStrands`: `-` where the reverse complement stands. */
  strand?: '+' | '-';
  /** Absent if the document has none. */
  fields?: Fields;
}

export interface SearchResult {
  /** All occurrences, not only this page's. */
  count: number;
  /** By document, then offset. */
  hits: Hit[];
  otherForm?: OtherForm;
}

/** Documents that hold every pattern of `all`, at least one of `any`, and none of `none`. */
export interface DocsQuery {
  all?: readonly Pattern[];
  any?: readonly Pattern[];
  none?: readonly Pattern[];
}

export interface DocsOptions extends PatternOptions, PageOptions {}

export interface ListedDocument {
  document: number;
  name: string;
}

export interface DocsResult {
  /** All such documents, not only this page's. */
  count: number;
  documents: ListedDocument[];
  otherForm?: OtherForm;
}

export interface GetOptions {
  /** The range of the document to return, in symbols; it shrinks to whole characters. Default: all of it. */
  start?: number;
  end?: number;
}

export interface StoredDocument {
  document: number;
  name: string;
  /** Of the whole document, in symbols. */
  length: number;
  /** Where `text` starts in the document. */
  offset: number;
  text: Text;
  fields?: Fields;
}

export interface NextOptions {
  /** Answers for the longest suffix of the pattern that occurs, which may be empty. */
  backoff?: boolean;
  /** The most symbols to list; 0 means all, which is the default. */
  limit?: number;
}

export interface NextResult {
  /** The pattern, or with `backoff` the suffix of it that was used. */
  context: Text;
  /** Occurrences of `context`. */
  count: number;
  /** Commonest first, then in suffix order. A character or token id, or null for a document's end. */
  next: { symbol: string | number | null; count: number }[];
  otherForm?: OtherForm;
}

export interface TreeOptions extends PictureOptions {
  /** Each shard has a tree of its own. Default: the first that holds `prefix`. */
  shard?: number;
  /** Shows what lies under this string. Default: the root. */
  prefix?: Pattern;
}

/** Its counts are of one shard, and its documents are numbered as in the whole index. */
export interface TreeResult extends TreePicture {
  shard: number;
  /** How many the index has. */
  shards: number;
}

export interface Progress {
  phase: 'load' | 'scan' | 'write';
  /** How much of the whole question is done, from 0 to 1. */
  fraction: number;
}

/** What the questions that read the whole corpus have in common. */
export interface ScanOptions {
  /** Default: every core. With 1, all work is done in the calling thread, which still yields to its events. */
  threads?: number;
  /** Bytes that the question may take. One that cannot fit is refused, and told how much it needs. */
  memory?: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface TextLimitOptions {
  /** Cuts each returned `text` to this many symbols; `length` stays whole. Default: 0, no cut. */
  textLimit?: number;
}

export interface RepeatsOptions extends ScanOptions, TextLimitOptions {
  /** Default: 1. */
  minLength?: number;
  /** Default: 2. */
  minCount?: number;
  /** What comes first: the longest (default) or the commonest. */
  by?: 'length' | 'count';
  /** 0 means all. Default: 20. */
  limit?: number;
}

export interface Repeat {
  text: Text;
  length: number;
  /** Occurrences. */
  count: number;
  /** How many documents hold it. */
  documents: number;
}

export interface RepeatsResult {
  repeats: Repeat[];
}

export interface CommonOptions extends ScanOptions, TextLimitOptions {
  /** Default: all documents. */
  minDocs?: number;
}

/** Of several equally long, the first in suffix order. Length 0 if there is none. */
export interface CommonResult {
  text: Text;
  length: number;
  /** How many documents hold it. */
  documents: number;
}

export interface StatsResult {
  documents: number;
  symbols: number;
  /** A decimal string: it passes 2^53 at about 134 million symbols. */
  distinctSubstrings: string;
  /** A length. */
  longestRepeat: number;
}

export interface MatchQuery {
  /** Default: its number among the queries. */
  name?: string;
  text: Pattern;
}

export type MatchQueries = Iterable<MatchQuery> | AsyncIterable<MatchQuery>;

/** Queries are read in batches, and the `fraction` of its progress is of those that have been read. */
export interface MatchOptions extends Omit<ScanOptions, 'threads'> {
  minLength: number;
  /** Every maximal exact match, in place of the first place of each longest match. */
  all?: boolean;
  /** Also matches each query's reverse complement, in nucleotide data. */
  bothStrands?: boolean;
  /** The most matches to list for each query; `covered` stays exact. Default: 0, all. */
  limit?: number;
}

/** Offsets and lengths count symbols, so UTF-8 bytes in text. */
export interface Match {
  queryOffset: number;
  length: number;
  document: number;
  offset: number;
  /** With `bothStrands`: `-` where the document holds the reverse complement of that part of the query. */
  strand?: '+' | '-';
}

export interface QueryMatches {
  name: string;
  length: number;
  /** How many of its symbols lie in a match. */
  covered: number;
  /** By `queryOffset`, then document, then offset. */
  matches: Match[];
  /** Present if `limit` left matches out. */
  truncated?: true;
}

export interface MatchSummary {
  queries: number;
  /** Queries with at least one match. */
  matched: number;
  /** Queries that are covered from end to end. */
  contained: number;
  symbols: number;
  covered: number;
}

export interface MatchResult {
  queries: QueryMatches[];
  summary: MatchSummary;
}

export interface DedupOptions extends ScanOptions {
  minLength: number;
  /** Which copy of a repeated window stays. Default: `first`. */
  keep?: 'first' | 'none';
  /** Each cut shrinks to whole units of this kind. Default: `characters`. */
  cut?: 'characters' | 'words' | 'lines';
  /** Writes `{document, name, ranges}` for each document that has a cut, in place of the documents. */
  ranges?: boolean;
  /** Where the JSON Lines go: a file, which appears only once it is whole, or a function that takes pieces. */
  out: string | ((lines: Uint8Array) => Promise<void> | void);
}

export interface DedupResult {
  documents: number;
  symbols: number;
  removedSymbols: number;
  removedRanges: number;
  /** Documents that lost something, and those of them that lost everything. */
  changedDocuments: number;
  emptiedDocuments: number;
}
