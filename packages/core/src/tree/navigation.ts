import { firstWhere } from '../structures/first-where.ts';
import { documentEndAt, suffixLength } from '../walk/reader.ts';
import { depthOf, rootOf, splitOf, type TreeNode } from '../walk/walk.ts';
import type { FlatTree } from './flat-tree.ts';

/**
 * The moves that the child table cannot make: up, sideways and along suffix links, each in O(1).
 * They rest on the leaves of the node that each split belongs to, which reach to the nearest smaller LCP on either
 * side. O(n) time to build, and 8 bytes a symbol.
 */
export class Navigation {
  readonly #tree: FlatTree;
  readonly #starts: Uint32Array;
  readonly #ends: Uint32Array;

  constructor(tree: FlatTree) {
    const { lcp, leaves } = tree;
    const starts = new Uint32Array(leaves);
    const ends = new Uint32Array(leaves);
    for (let split = 1; split < leaves; split++) {
      let start = split - 1;
      while (start > 0 && lcp[start] >= lcp[split]) start = starts[start];
      starts[split] = start;
    }
    for (let split = leaves - 1; split >= 0; split--) {
      let end = split + 1;
      while (end < leaves && lcp[end] >= lcp[split]) end = ends[end];
      ends[split] = end;
    }
    this.#tree = tree;
    this.#starts = starts;
    this.#ends = ends;
  }

  /** `node` is not the root. */
  parent(node: TreeNode): TreeNode {
    return this.#nodeAt(splitBeside(this.#tree, node));
  }

  /** O(1) on average over a node's children. */
  nextSibling(node: TreeNode): TreeNode | undefined {
    const tree = this.#tree;
    const { lcp, children, leaves } = tree;
    const start = node.end;
    if (start === leaves || lcp[start] < lcp[node.start]) return undefined;
    if (start + 1 === leaves || lcp[start + 1] <= lcp[start]) return leafNode(tree, start);
    // A right half starts here. The sibling is its first part that is deeper than the parent.
    let split = start + children[start];
    while (lcp[split] === lcp[start]) split = splitOf(tree, start, split);
    return this.#nodeAt(split);
  }

  /** The node whose word is that of `node`, which is not the root, without its first symbol. */
  suffixLink(node: TreeNode): TreeNode {
    const tree = this.#tree;
    if (node.depth === 1) return rootOf(tree);
    const shorter = (leaf: number): number => tree.leafAt(tree.suffixArray[leaf] + 1);
    return this.#above(shorter(node.start), shorter(node.end - 1));
  }

  commonAncestor(a: TreeNode, b: TreeNode): TreeNode {
    if (a.depth === 0 || b.depth === 0) return rootOf(this.#tree);
    return this.#above(Math.min(a.start, b.start), Math.max(a.end, b.end) - 1);
  }

  /** The lowest node with the leaves `first` and `last` below it. */
  #above(first: number, last: number): TreeNode {
    return first === last ? leafNode(this.#tree, first) : this.#nodeAt(this.#tree.splitBetween(first, last));
  }

  #nodeAt(split: number): TreeNode {
    return { start: this.#starts[split], end: this.#ends[split], depth: this.#tree.lcp[split] };
  }
}

export function leafNode(tree: FlatTree, leaf: number): TreeNode {
  return { start: leaf, end: leaf + 1, depth: suffixLength(tree, leaf) };
}

/** `node` is not a leaf. O(log k) expected among k children, so O(1) on average over them. */
export function firstChild(tree: FlatTree, node: TreeNode): TreeNode {
  const { start } = node;
  let { end } = node;
  while (end - start > 1 && depthOf(tree, start, end) === node.depth) end = splitOf(tree, start, end);
  return { start, end, depth: depthOf(tree, start, end) };
}

/** The deeper of the two splits that bound a node belongs to its parent. */
function splitBeside({ lcp, leaves }: FlatTree, { start, end }: TreeNode): number {
  return end < leaves && lcp[end] > lcp[start] ? end : start;
}

export function parentDepth(tree: FlatTree, node: TreeNode): number {
  return node.depth === 0 ? 0 : tree.lcp[splitBeside(tree, node)];
}

/** How many symbols the suffixes at two positions share. O(1). */
export function commonPrefixLength(tree: FlatTree, a: number, b: number): number {
  if (a === b) return documentEndAt(tree, a) - a;
  const leafA = tree.leafAt(a);
  const leafB = tree.leafAt(b);
  return tree.sharedLength(Math.min(leafA, leafB), Math.max(leafA, leafB));
}

/**
 * The point at `depth` above a leaf: a weighted ancestor. Each side gallops outward on range minima, so k leaves take
 * O(log k) steps, whatever the depth.
 */
export function weightedAncestor(tree: FlatTree, leaf: number, depth: number): TreeNode {
  const before = gallop(leaf, (steps) => tree.sharedLength(leaf - steps, leaf) < depth);
  const after = gallop(tree.leaves - 1 - leaf, (steps) => tree.sharedLength(leaf, leaf + steps) < depth);
  return { start: leaf - before, end: leaf + after + 1, depth };
}

/** The most steps, up to `limit`, that are not too far. */
function gallop(limit: number, isTooFar: (steps: number) => boolean): number {
  let steps = 1;
  while (steps <= limit && !isTooFar(steps)) steps *= 2;
  return firstWhere((steps >>> 1) + 1, Math.min(steps, limit + 1), isTooFar) - 1;
}
