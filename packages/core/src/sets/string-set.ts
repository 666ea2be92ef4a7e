import { buildChildTable } from '../build/child-table.ts';
import { checkLimit, checkOptions, invalid } from '../checks.ts';
import { Tray } from '../search/tray.ts';
import { decode, type Encoding, encodePattern, encodingOf, type PatternFor } from '../text/encoding.ts';
import { checkSequences, type InKind, type JoinedText, joinTexts, type Sequence } from '../text/input.ts';
import { FlatTree } from '../tree/flat-tree.ts';
import { suffixLength } from '../walk/reader.ts';
import { sortDocuments } from './sort-strings.ts';

/**
 * A fixed set of texts, ordered as `sortStrings` orders them. It is a compressed trie, stored and searched as a suffix
 * tree is, but with a leaf only for each whole text. A look-up takes O(P + log Σ), plus the length of its answer.
 */
export class StringSet<T extends Sequence = string> implements Iterable<T> {
  readonly #trie: FlatTree;
  readonly #tray: Tray;
  readonly #encoding: Encoding;
  /** 1 if the empty text is a member. It has no position, so it has no leaf, and the leaves' ranks start after it. */
  readonly #firstLeafRank: number;

  private constructor(texts: Sequence[], encoding: Encoding) {
    if (encoding === undefined) throw invalid('Make a set with StringSet.from(strings), not with "new".');
    this.#trie = buildTrie(joinTexts(texts));
    this.#tray = new Tray(this.#trie);
    this.#encoding = encoding;
    this.#firstLeafRank = texts.some((text) => text.length === 0) ? 1 : 0;
  }

  /** Takes the time of `sortStrings`. It keeps a copy of the texts, and about 24 bytes for each. */
  static from(strings: Iterable<string>): StringSet<string>;
  static from<T extends Sequence>(strings: Iterable<T>): StringSet<InKind<T>>;
  static from(strings: Iterable<Sequence>): StringSet<Sequence> {
    const texts = checkSequences('strings', strings);
    return new StringSet(texts, encodingOf(texts[0]));
  }

  /** The number of different members. */
  get size(): number {
    return this.#firstLeafRank + this.#trie.leaves;
  }

  has(text: PatternFor<T>): boolean {
    return this.#find(text).isMember;
  }

  /** The greatest member that is less than `text`, which need not be a member. */
  predecessor(text: PatternFor<T>): T | undefined {
    const { start } = this.#find(text);
    return start > 0 ? this.#member(start - 1) : undefined;
  }

  /** The least member that is greater than `text`, which need not be a member. */
  successor(text: PatternFor<T>): T | undefined {
    const { start, isMember } = this.#find(text);
    const rank = isMember ? start + 1 : start;
    return rank < this.size ? this.#member(rank) : undefined;
  }

  /** The members that start with `prefix`, in order. A `limit` of 0 means all, which is the default. */
  withPrefix(prefix: PatternFor<T>, options: { limit?: number } = {}): T[] {
    const limit = checkLimit('limit', checkOptions(options).limit ?? 0);
    const { start, end } = this.#find(prefix);
    return Array.from({ length: Math.min(limit, end - start) }, (_, i) => this.#member(start + i));
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let rank = 0; rank < this.size; rank++) yield this.#member(rank);
  }

  /** The ranks of the members that start with `pattern`. The first is the pattern itself, if that is a member. */
  #find(pattern: unknown): { start: number; end: number; isMember: boolean } {
    // A set with no members has no type, so it takes a pattern of any.
    const symbols = encodePattern(this.size > 0 ? this.#encoding : 'binary', pattern);
    const offset = this.#firstLeafRank;
    if (symbols.length === 0) return { start: 0, end: this.size, isMember: offset > 0 };
    const { start, end } = this.#tray.find(symbols);
    const isMember = start < end && suffixLength(this.#trie, start) === symbols.length;
    return { start: start + offset, end: end + offset, isMember };
  }

  #member(rank: number): T {
    const leaf = rank - this.#firstLeafRank;
    const start = leaf < 0 ? 0 : this.#trie.suffixArray[leaf];
    const length = leaf < 0 ? 0 : suffixLength(this.#trie, leaf);
    return decode(this.#encoding, this.#trie.text.subarray(start, start + length)) as T;
  }
}

/** A leaf for each different document that is not empty: one that is longer than its LCP. */
function buildTrie(joined: JoinedText): FlatTree {
  const { documentEnds } = joined;
  const { order, lcp: allLcp } = sortDocuments(joined);
  const starts = order.map((document) => (document > 0 ? documentEnds[document - 1] : 0));
  const isNew = (_: number, i: number): boolean => documentEnds[order[i]] - starts[i] > allLcp[i];
  const lcp = allLcp.filter(isNew);
  return new FlatTree({ ...joined, suffixArray: starts.filter(isNew), lcp, children: buildChildTable(lcp) });
}
