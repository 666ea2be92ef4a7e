import { checkInteger, checkLimit, checkOptions, describe, invalid } from '../checks.ts';
import { pictureOf } from '../picture/picture.ts';
import type { PictureOptions, TreePicture } from '../picture/types.ts';
import { distinctSubstrings, uniqueSubstrings } from '../problems/substring-counts.ts';
import { branchingWords, longestWord } from '../problems/words.ts';
import type { Symbols } from '../symbols.ts';
import { type Encoding, encodePattern, encodingOf, type PatternFor } from '../text/encoding.ts';
import {
  checkSequence,
  checkSequences,
  type InKind,
  isSymbols,
  joinTexts,
  type Sequence,
} from '../text/input.ts';
import { type Occurrence, occurrenceAt } from '../walk/reader.ts';
import { type LeafRange, rootOf } from '../walk/walk.ts';
import { type Cursor, TreeCursor } from './cursor.ts';
import { buildArrays, FlatTree, type TreeArrays } from './flat-tree.ts';
import { matchingStatistics } from './matching-statistics.ts';
import { commonPrefixLength, weightedAncestor } from './navigation.ts';
import { TreeParts } from './tree-parts.ts';
import type { LocateOptions, Place, SliceOptions, Word } from './types.ts';

/**
 * The suffix tree of one or many documents, in typed arrays. It answers in the type `T` of its text. The symbols of a
 * string are its UTF-16 code units, and no string that is returned splits a surrogate pair.
 *
 * Below, n is the number of symbols, Σ of distinct symbols, and P the pattern's length. What a call needs beyond the
 * tree is built in O(n) time on first use, and kept; its size is in bytes a symbol.
 */
export class SuffixTree<T extends Sequence = Sequence> {
  readonly #parts: TreeParts;

  private constructor(arrays: TreeArrays, encoding: Encoding) {
    if (!isSymbols(arrays?.text)) throw invalid('Make a tree with SuffixTree.from(text), not with "new".');
    this.#parts = new TreeParts(new FlatTree(arrays), encoding);
  }

  /** O(n) time. It keeps a copy of the text and 12 bytes a symbol. */
  static from<T extends Sequence>(text: T): SuffixTree<InKind<T>> {
    checkSequence('The text', text);
    return SuffixTree.fromDocuments([text]);
  }

  /** One tree over texts of one type, numbered from 0. No match crosses a document's end. Costs as `from` does. */
  static fromDocuments<T extends Sequence>(texts: Iterable<T>): SuffixTree<InKind<T>> {
    const documents = checkSequences('texts', texts);
    return new SuffixTree(buildArrays(joinTexts(documents)), encodingOf(documents[0]));
  }

  /**
   * A tree over ready arrays, such as those of a shard, which are trusted and not copied. With `encoding: 'utf-8'` it
   * answers in strings of whole characters, while offsets and lengths count bytes. O(1) a document.
   */
  static fromArrays(arrays: TreeArrays, options: { encoding: 'utf-8' }): SuffixTree<string>;
  static fromArrays<T extends Symbols>(arrays: TreeArrays & { text: T }): SuffixTree<InKind<T>>;
  static fromArrays(arrays: TreeArrays, options: { encoding?: 'utf-8' } = {}): SuffixTree {
    checkArrays(arrays);
    const { encoding } = checkOptions(options);
    if (encoding !== undefined && (encoding !== 'utf-8' || encodingOf(arrays.text) !== 'binary')) {
      throw invalid('The only encoding is "utf-8", and it needs a text of bytes.');
    }
    return new SuffixTree(arrays, encoding ?? encodingOf(arrays.text));
  }

  /** The number of symbols, which is also the number of leaves. */
  get length(): number {
    return this.#parts.flat.leaves;
  }

  get documentCount(): number {
    return this.#parts.flat.documentEnds.length;
  }

  /**
   * How often `pattern` occurs, overlaps included. The empty pattern occurs at every symbol.
   * O(P + log Σ), from a suffix tray of 1 or 2 bytes; long patterns may add range minima, of 2 bytes.
   */
  count(pattern: PatternFor<T>): number {
    const { start, end } = this.#parts.find(pattern);
    return end - start;
  }

  /**
   * Where `pattern` occurs. After the search of `count`, O(k) for k results. The first k in text order, out of many
   * more, take O(k log k) and 2 bytes.
   */
  locate(pattern: PatternFor<T>, options: LocateOptions = {}): Occurrence[] {
    return this.#occurrences(this.#parts.find(pattern), options);
  }

  /**
   * The documents that have `pattern`, in order. After the search, O(1) a document, however often it occurs;
   * 6 bytes.
   */
  documents(pattern: PatternFor<T>): number[] {
    return this.#parts.listDocuments(this.#parts.find(pattern));
  }

  /** How many documents have `pattern`. After the search, O(1); 6 bytes. */
  countDocuments(pattern: PatternFor<T>): number {
    const { start, end } = this.#parts.find(pattern);
    return this.#parts.countDocuments(start, end);
  }

  /** How often `text.slice(start, end)` occurs. O(log k) for k occurrences, whatever its length; 6 bytes. */
  countSlice(start: number, end: number, options: SliceOptions = {}): number {
    const leaves = this.#findSlice(start, end, options);
    return leaves.end - leaves.start;
  }

  /** Where `text.slice(start, end)` occurs. Costs as `countSlice` does, and then as `locate`. */
  locateSlice(start: number, end: number, options: SliceOptions & LocateOptions = {}): Occurrence[] {
    return this.#occurrences(this.#findSlice(start, end, options), options);
  }

  /** How many symbols the suffixes at two places start with alike. O(1); 6 bytes. */
  commonPrefixLength(i: Place, j: Place): number {
    const a = this.#parts.positionOf(i);
    const b = this.#parts.positionOf(j);
    return a === undefined || b === undefined ? 0 : commonPrefixLength(this.#parts.flat, a, b);
  }

  /**
   * For each symbol of `query`, the length of the longest piece from there that occurs in the tree.
   * O(m) moves for m symbols, each O(1) or a search among one node's children; 14 bytes.
   */
  matchingStatistics(query: PatternFor<T>): Uint32Array {
    return matchingStatistics(this.#parts, encodePattern(this.#parts.encoding, query));
  }

  /**
   * The longest substring that occurs at least `minCount` times (default 2), overlaps included. The least wins a tie.
   * If there is none, its length and count are 0. O(n) time, and 4 bytes for each level of the tree.
   */
  longestRepeat(options: { minCount?: number } = {}): Word<T> {
    const minCount = checkInteger('minCount', checkOptions(options).minCount ?? 2, 1);
    return longestWord(this.#parts, (start, end) => end - start >= minCount) as Word<T>;
  }

  /**
   * The longest substring in at least `minDocuments` documents (default all), otherwise as `longestRepeat`.
   * Its `count` is of occurrences. O(n) time; 6 bytes.
   */
  longestCommon(options: { minDocuments?: number } = {}): Word<T> {
    const parts = this.#parts;
    // That is its name on an index. Passed over, it would give the answer for all documents.
    if ('minDocs' in checkOptions(options)) throw invalid('longestCommon takes minDocuments, not minDocs.');
    const least = checkInteger('minDocuments', options.minDocuments ?? (this.documentCount || 1), 1);
    return longestWord(parts, (start, end) => parts.countDocuments(start, end) >= least) as Word<T>;
  }

  /** The number of different substrings, not counting the empty one. O(n) time, and no memory. */
  distinctSubstrings(): bigint {
    return distinctSubstrings(this.#parts.flat);
  }

  /** For each document, the number of different substrings that no other has. O(n) time, and no memory a symbol. */
  uniqueSubstrings(): bigint[] {
    return uniqueSubstrings(this.#parts.flat);
  }

  /**
   * The substrings that go on in more than one way, in suffix order. Each document's end is a way of its own.
   * O(n) time for all, and 16 bytes for each level of the tree. A long word's `text` is made when it is read.
   */
  branchingWords(options: { minLength?: number; minCount?: number } = {}): IterableIterator<Word<T>> {
    const minLength = checkInteger('minLength', checkOptions(options).minLength ?? 1, 0);
    const minCount = Math.max(2, checkInteger('minCount', options.minCount ?? 2, 1));
    return branchingWords(this.#parts, minLength, minCount) as IterableIterator<Word<T>>;
  }

  /** A cursor at the root. O(1). */
  cursor(): Cursor<T> {
    return new TreeCursor<T>(this.#parts);
  }

  /**
   * Visits every node before its children, which `visit` skips by returning false. The cursor is lent for the call:
   * clone it to keep it. O(n) time; 8 bytes.
   */
  topDown(visit: (node: Cursor<T>) => unknown): void {
    new TreeCursor<T>(this.#parts).traverse(checkVisitor(visit), () => {});
  }

  /** Visits every node after its children, otherwise as `topDown`. */
  bottomUp(visit: (node: Cursor<T>) => unknown): void {
    new TreeCursor<T>(this.#parts).traverse(() => {}, checkVisitor(visit));
  }

  /** The part of the tree under `prefix` as plain JSON, for `drawTree`. Time and memory follow the picture's size. */
  picture(options: PictureOptions & { prefix?: PatternFor<T> } = {}): TreePicture {
    const { flat, encoding } = this.#parts;
    const { prefix } = checkOptions(options);
    return pictureOf(flat, encoding, {
      ...options,
      prefix: prefix === undefined ? [] : encodePattern(encoding, prefix),
    });
  }

  #findSlice(start: number, end: number, options: SliceOptions): LeafRange {
    const { flat } = this.#parts;
    const document = this.#parts.extentOf(checkOptions(options).document);
    checkInteger('start', start, 0, document.length);
    checkInteger('end', end, start, document.length);
    return start === end
      ? rootOf(flat)
      : weightedAncestor(flat, flat.leafAt(document.start + start), end - start);
  }

  #occurrences(leaves: LeafRange, options: LocateOptions): Occurrence[] {
    const { flat } = this.#parts;
    const { limit = 0, order = 'text' } = checkOptions(options);
    if (order !== 'text' && order !== 'suffix') throw invalid('order must be "text" or "suffix".');
    const count = Math.min(checkLimit('limit', limit), leaves.end - leaves.start);
    const positions =
      order === 'text'
        ? this.#parts.lowestPositions(leaves, count)
        : flat.suffixArray.subarray(leaves.start, leaves.start + count);
    return Array.from(positions, (position) => occurrenceAt(flat, position));
  }
}

function checkVisitor<Visitor>(visit: Visitor): Visitor {
  if (typeof visit === 'function') return visit;
  throw invalid(`A traversal needs a function to call at each node, but its argument is ${describe(visit)}.`);
}

function checkArrays(arrays: TreeArrays): void {
  const { text, documentEnds, suffixArray, lcp, children } = checkOptions(arrays);
  const isColumn = (array: unknown): boolean => isSymbols(array) && array.BYTES_PER_ELEMENT === 4;
  if (
    !isSymbols(text) ||
    ![suffixArray, lcp, children].every((array) => isColumn(array) && array.length === text.length)
  ) {
    throw invalid('suffixArray, lcp and children must each be a Uint32Array as long as the array "text".');
  }
  const rises =
    isColumn(documentEnds) && documentEnds.every((end, i) => i === 0 || end >= documentEnds[i - 1]);
  if (!rises || (documentEnds.at(-1) ?? 0) !== text.length) {
    throw invalid(
      'documentEnds must be a Uint32Array that never falls, and ends with the length of the text.',
    );
  }
}
