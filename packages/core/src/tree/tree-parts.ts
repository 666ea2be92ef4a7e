import { checkInteger, invalid } from '../checks.ts';
import { Tray } from '../search/tray.ts';
import { Heap } from '../structures/heap.ts';
import { RangeMinimum } from '../structures/range-minimum.ts';
import { sortIntegers } from '../structures/sort-integers.ts';
import { decode, type Encoding, encodePattern } from '../text/encoding.ts';
import type { Sequence } from '../text/input.ts';
import { documentStart } from '../walk/reader.ts';
import type { LeafRange } from '../walk/walk.ts';
import { DocumentCounter, DocumentLister } from './documents.ts';
import type { FlatTree } from './flat-tree.ts';
import { Navigation } from './navigation.ts';
import type { Place } from './types.ts';

/** What a `SuffixTree` and its cursors share: the arrays, their meaning, and the structures built on first use. */
export class TreeParts {
  readonly flat: FlatTree;
  readonly encoding: Encoding;
  #tray: Tray | undefined;
  #navigation: Navigation | undefined;
  #lister: DocumentLister | undefined;
  #counter: DocumentCounter | undefined;
  #positionMinima: RangeMinimum | undefined;

  constructor(flat: FlatTree, encoding: Encoding) {
    this.flat = flat;
    this.encoding = encoding;
  }

  get navigation(): Navigation {
    this.#navigation ??= new Navigation(this.flat);
    return this.#navigation;
  }

  find(pattern: unknown): LeafRange {
    const symbols = encodePattern(this.encoding, pattern);
    this.#tray ??= new Tray(this.flat);
    return this.#tray.find(symbols);
  }

  listDocuments(range: LeafRange): number[] {
    if (this.flat.documentEnds.length <= 1) return range.start < range.end ? [0] : [];
    this.#lister ??= new DocumentLister(this.flat);
    return this.#lister.list(range);
  }

  countDocuments(start: number, end: number): number {
    if (this.flat.documentEnds.length <= 1) return start < end ? 1 : 0;
    this.#counter ??= new DocumentCounter(this.flat);
    return this.#counter.count(start, end);
  }

  /** The `limit` lowest positions of a range, in order. Each splits what is left of the range in two. */
  lowestPositions({ start, end }: LeafRange, limit: number): ArrayLike<number> {
    const { suffixArray } = this.flat;
    // Sorting a few times more than was asked for is quicker than the heap, and keeps the bound.
    if (end - start <= 16 * limit) return sortIntegers(suffixArray.slice(start, end)).subarray(0, limit);

    this.#positionMinima ??= new RangeMinimum(suffixArray);
    const minima = this.#positionMinima;
    const parts = new Heap<LeafRange & { leaf: number }>((a, b) => suffixArray[a.leaf] < suffixArray[b.leaf]);
    const add = (start: number, end: number): void => {
      if (start < end) parts.push({ start, end, leaf: minima.find(start, end - 1) });
    };
    const positions: number[] = [];
    add(start, end);
    for (let part = parts.pop(); part !== undefined && positions.length < limit; part = parts.pop()) {
      positions.push(suffixArray[part.leaf]);
      add(part.start, part.leaf);
      add(part.leaf + 1, part.end);
    }
    return positions;
  }

  textAt(position: number, length: number): Sequence {
    return decode(this.encoding, this.flat.text.subarray(position, position + length));
  }

  /** The positions of a document that a caller named, or left unnamed because there is only one. */
  extentOf(document: number | undefined): { start: number; length: number } {
    const documents = this.flat.documentEnds.length;
    if (documents === 0) throw invalid('This tree has no documents, and so no positions.');
    if (document === undefined && documents > 1) {
      throw invalid(`This tree has ${documents} documents, so an offset needs its document too.`);
    }
    const checked = checkInteger('document', document ?? 0, 0, documents - 1);
    const start = documentStart(this.flat, checked);
    return { start, length: this.flat.documentEnd(checked) - start };
  }

  /** The position of the suffix at an offset or an occurrence; undefined for the empty one at a document's end. */
  positionOf(place: Place): number | undefined {
    const { document, offset } =
      typeof place === 'object' && place ? place : { document: undefined, offset: place };
    const { start, length } = this.extentOf(document);
    return checkInteger('The offset', offset, 0, length) < length ? start + offset : undefined;
  }
}
