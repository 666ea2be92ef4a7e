import { checkInteger, invalid } from '../checks.ts';
import { encodePattern, type PatternFor, splitsCharacter, wholeLength } from '../text/encoding.ts';
import type { Sequence } from '../text/input.ts';
import { occurrenceAt } from '../walk/reader.ts';
import { childBySymbol, depthOf, type LeafRange, rootOf, type TreeNode } from '../walk/walk.ts';
import { firstChild, leafNode, parentDepth } from './navigation.ts';
import type { TreeParts } from './tree-parts.ts';
import type { Place } from './types.ts';

/**
 * A place in a suffix tree, from `tree.cursor()`. A move returns false, and stays, if there is nowhere to go.
 * Each suffix is a leaf. One that ends at a node hangs from it by an empty edge, before the other children.
 *
 * The first move up or sideways takes O(n) time and 8 bytes a symbol. Suffix links and common ancestors add up to 6.
 */
export interface Cursor<T extends Sequence> {
  /** The string depth: the length of the word that leads here. O(1), as are all the properties. */
  readonly depth: number;
  /** The leaves below, as a half-open range of the suffix array. */
  readonly leaves: LeafRange;
  /** The number of leaves below, which is how often the word occurs. */
  readonly count: number;
  /** How many documents have the word. The first use takes O(n) time and 6 bytes a symbol. */
  readonly documentCount: number;
  /** The label of the edge from the parent, as a half-open range of a document. */
  readonly edge: { document: number; start: number; end: number };
  readonly isRoot: boolean;
  readonly isLeaf: boolean;
  /** The word that leads here, without a part of a character at either end. O(depth). */
  text(): T;
  /** Another cursor at the same node. O(1). */
  clone(): Cursor<T>;
  /** O(log k) expected among k children, and so O(1) a node over a traversal. */
  toFirstChild(): boolean;
  /** O(1) on average over a node's children. */
  toNextSibling(): boolean;
  /** To the child whose edge starts with a symbol, or with a string of one symbol. O(log k) expected. */
  toChild(symbol: number | string): boolean;
  /** O(1). */
  toParent(): boolean;
  /** To the node whose word is this one's without its first symbol. O(1). */
  toSuffixLink(): boolean;
  /** To the lowest node above both cursors, which may be either. It is always there. O(1). */
  toCommonAncestor(other: Cursor<T>): boolean;
  /** To the leaf of the suffix at `place`. The empty suffix at a document's end has none. O(1). */
  toLeaf(place: Place): boolean;
  /** From anywhere, to the highest node whose word starts with `pattern`. O(P + log Σ). */
  toPattern(pattern: PatternFor<T>): boolean;
}

export class TreeCursor<T extends Sequence> implements Cursor<T> {
  readonly #parts: TreeParts;
  #node: TreeNode;

  constructor(parts: TreeParts, node = rootOf(parts.flat)) {
    this.#parts = parts;
    this.#node = node;
  }

  get depth(): number {
    return this.#node.depth;
  }

  get leaves(): LeafRange {
    return { start: this.#node.start, end: this.#node.end };
  }

  get count(): number {
    return this.#node.end - this.#node.start;
  }

  get documentCount(): number {
    return this.#parts.countDocuments(this.#node.start, this.#node.end);
  }

  get edge(): Cursor<T>['edge'] {
    if (this.isRoot) return { document: 0, start: 0, end: 0 };
    const { flat } = this.#parts;
    const { document, offset } = occurrenceAt(flat, flat.suffixArray[this.#node.start]);
    return { document, start: offset + parentDepth(flat, this.#node), end: offset + this.depth };
  }

  get isRoot(): boolean {
    return this.depth === 0;
  }

  get isLeaf(): boolean {
    return this.count === 1 && !this.isRoot;
  }

  text(): T {
    if (this.isRoot) return this.#parts.textAt(0, 0) as T;
    const { flat, encoding } = this.#parts;
    let start = flat.suffixArray[this.#node.start];
    const end = start + wholeLength(flat, encoding, start, this.depth);
    while (start < end && splitsCharacter(flat, encoding, start)) start++;
    return this.#parts.textAt(start, end - start) as T;
  }

  clone(): Cursor<T> {
    return new TreeCursor<T>(this.#parts, this.#node);
  }

  toFirstChild(): boolean {
    return this.count > 0 && !this.isLeaf && this.#moveTo(firstChild(this.#parts.flat, this.#node));
  }

  toNextSibling(): boolean {
    return this.#moveTo(this.#parts.navigation.nextSibling(this.#node));
  }

  toChild(symbol: number | string): boolean {
    const symbols = typeof symbol === 'string' ? encodePattern(this.#parts.encoding, symbol) : [symbol];
    if (symbols.length !== 1) {
      throw invalid(`A child is chosen by one symbol, but this string has ${symbols.length}. Use toPattern.`);
    }
    const code = checkInteger('The symbol', symbols[0], 0, 2 ** 32 - 1);
    return this.#moveTo(childBySymbol(this.#parts.flat, this.#node, code));
  }

  toParent(): boolean {
    return !this.isRoot && this.#moveTo(this.#parts.navigation.parent(this.#node));
  }

  toSuffixLink(): boolean {
    return !this.isRoot && this.#moveTo(this.#parts.navigation.suffixLink(this.#node));
  }

  toCommonAncestor(other: Cursor<T>): boolean {
    if (!(other instanceof TreeCursor) || other.#parts !== this.#parts) {
      throw invalid('A common ancestor needs another cursor of the same tree.');
    }
    return this.#moveTo(this.#parts.navigation.commonAncestor(this.#node, other.#node));
  }

  toLeaf(place: Place): boolean {
    const { flat } = this.#parts;
    const position = this.#parts.positionOf(place);
    return position !== undefined && this.#moveTo(leafNode(flat, flat.leafAt(position)));
  }

  toPattern(pattern: PatternFor<T>): boolean {
    const { flat } = this.#parts;
    const { start, end } = this.#parts.find(pattern);
    if (pattern.length === 0) return this.#moveTo(rootOf(flat));
    return start < end && this.#moveTo({ start, end, depth: depthOf(flat, start, end) });
  }

  #moveTo(node: TreeNode | undefined): boolean {
    if (node !== undefined) this.#node = node;
    return node !== undefined;
  }

  /**
   * Visits each node on the way down and on the way up. Both get a second cursor, which is put back on the walk before
   * each call, so that they may move it.
   */
  traverse(enter: (node: Cursor<T>) => unknown, leave: (node: Cursor<T>) => unknown): void {
    const visitor = new TreeCursor<T>(this.#parts);
    const visit = (callback: typeof enter): unknown => {
      visitor.#node = this.#node;
      return callback(visitor);
    };
    for (;;) {
      if (visit(enter) !== false && this.toFirstChild()) continue;
      for (visit(leave); !this.toNextSibling(); visit(leave)) if (!this.toParent()) return;
    }
  }
}
