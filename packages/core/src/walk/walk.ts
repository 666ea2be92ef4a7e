/** Moves down the child table (see `build/child-table.ts`). They need no memory, and read only what they pass. */
import { SuffixmillError } from '../errors.ts';
import { documentEndAt, suffixLength, type TreeReader } from './reader.ts';

/** The leaves `start` to `end - 1`. */
export interface LeafRange {
  start: number;
  end: number;
}

/** A node's leaves, and the length of the word that leads to it. A smaller depth names a point on its edge. */
export interface TreeNode extends LeafRange {
  depth: number;
}

/** Stands for a document's end, which sorts before every symbol. */
export const DOCUMENT_END = -1;

export function rootOf(reader: TreeReader): TreeNode {
  return { start: 0, end: reader.leaves, depth: 0 };
}

/**
 * Cuts a binary node of at least two leaves into its halves, `start..split` and `split..end`. O(1).
 * If the node is a left half, its first slot belongs to an ancestor, whose split lies past its end.
 */
export function splitOf(reader: TreeReader, start: number, end: number): number {
  const asRightHalf = start + reader.childAt(start);
  const split = asRightHalf < end ? asRightHalf : end - 1 - reader.childAt(end - 1);
  if (split > start) return split;
  throw new SuffixmillError('corrupt_index', `The child table contradicts itself at leaf ${start}.`);
}

/** The length of the word that all the leaves of a binary node, or one leaf, start with. O(1). */
export function depthOf(reader: TreeReader, start: number, end: number): number {
  return end - start === 1 ? suffixLength(reader, start) : reader.lcpAt(splitOf(reader, start, end));
}

/** The symbol of a leaf's suffix at `depth`, or `DOCUMENT_END`. */
export function symbolOf(reader: TreeReader, leaf: number, depth: number): number {
  const position = reader.positionAt(leaf);
  return position + depth < documentEndAt(reader, position)
    ? reader.symbolAt(position + depth)
    : DOCUMENT_END;
}

/**
 * The children that have at least `minLeaves` leaves, in order. Each suffix that ends at the node is a leaf as deep
 * as the node, and these come first. O(1) a child.
 */
export function childrenOf(reader: TreeReader, node: TreeNode, minLeaves = 1): TreeNode[] {
  const children: TreeNode[] = [];
  const ends = [node.end];
  for (let start = node.start; ends.length > 0; ) {
    const end = ends[ends.length - 1];
    if (end - start >= minLeaves) {
      const depth = depthOf(reader, start, end);
      if (depth <= node.depth && end - start > 1) {
        ends.push(splitOf(reader, start, end));
        continue;
      }
      children.push({ start, end, depth });
    }
    start = end;
    ends.pop();
  }
  return children;
}

/** The child whose edge starts with `symbol`. O(log k) expected, among k children. */
export function childBySymbol(reader: TreeReader, node: TreeNode, symbol: number): TreeNode | undefined {
  let { start, end } = node;
  if (start === end) return undefined;
  while (end - start > 1) {
    const split = splitOf(reader, start, end);
    if (reader.lcpAt(split) > node.depth) break;
    if (symbol < symbolOf(reader, split, node.depth)) end = split;
    else start = split;
  }
  if (symbolOf(reader, start, node.depth) !== symbol) return undefined;
  return { start, end, depth: depthOf(reader, start, end) };
}

/**
 * The leaves that start with `pattern`; an empty range if there are none. `from` is a point whose word is known to be
 * the start of the pattern. Edges are skipped unread, and one comparison at the end checks them all.
 * O(P log Σ) expected.
 */
export function findLeaves(reader: TreeReader, pattern: ArrayLike<number>, from = rootOf(reader)): LeafRange {
  let { start, end } = from;
  if (start === end) return { start, end };
  while (end - start > 1) {
    const split = splitOf(reader, start, end);
    const depth = reader.lcpAt(split);
    if (depth >= pattern.length) break;
    if (pattern[depth] < symbolOf(reader, split, depth)) end = split;
    else start = split;
  }
  if (suffixLength(reader, start) < pattern.length) return { start, end: start };
  const position = reader.positionAt(start);
  for (let i = from.depth; i < pattern.length; i++) {
    if (reader.symbolAt(position + i) !== pattern[i]) return { start, end: start };
  }
  return { start, end };
}

/** The point at `depth` on the way from the root to `leaf`. O(1) for each binary node on that way. */
export function pointAbove(reader: TreeReader, leaf: number, depth: number): TreeNode {
  let { start, end } = rootOf(reader);
  while (end - start > 1) {
    const split = splitOf(reader, start, end);
    if (reader.lcpAt(split) >= depth) break;
    if (leaf < split) end = split;
    else start = split;
  }
  return { start, end, depth };
}
