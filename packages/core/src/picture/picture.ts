import { checkInteger, checkLimit, checkOptions, invalid } from '../checks.ts';
import { firstWhere } from '../structures/first-where.ts';
import { type Encoding, hasCharacters, splitsCharacter, wholeLength } from '../text/encoding.ts';
import { decodeUtf8 } from '../text/utf8.ts';
import { fromCodePoints } from '../text/utf16.ts';
import { occurrenceAt, suffixLength, type TreeReader } from '../walk/reader.ts';
import { findLeaves, pointAbove, type TreeNode } from '../walk/walk.ts';
import { allEndAt, branchesOf, leafCount } from './branches.ts';
import type { PictureNode, PictureOptions, TreePicture } from './types.ts';

/** JSON readers and writers recurse on nesting. */
const MOST_LEVELS = 200;
const MOST_NODES = 100_000;
const LONGEST_LABEL = 200;
const FEW_BRANCHES = 8;

/**
 * The part of a tree under a prefix, or under a node of an earlier picture. Time and memory follow the size of the
 * picture, not of the tree, so it suits a tree on disk.
 */
export function pictureOf(
  reader: TreeReader,
  encoding: Encoding,
  options: PictureOptions & { prefix?: ArrayLike<number> } = {},
): TreePicture {
  const {
    prefix = [],
    node,
    depth = 0,
    limit = 200,
    branches,
    skip = 0,
    labelLength = 32,
  } = checkOptions(options);
  const levels = checkInteger('depth', depth, 0, MOST_LEVELS) || MOST_LEVELS;
  const mostNodes = checkInteger('limit', limit, 0, MOST_NODES) || MOST_NODES;
  const longestLabel = checkInteger('labelLength', labelLength, 0, LONGEST_LABEL) || LONGEST_LABEL;
  checkInteger('skip', skip, 0);
  if (node !== undefined && prefix.length > 0) throw invalid('Give a prefix or a node, not both.');
  const top =
    node === undefined ? { ...findLeaves(reader, prefix), depth: prefix.length } : parseId(reader, node);
  const fits = 2 * leafCount(top) <= mostNodes || limit === 0;
  const mostBranches = checkLimit('branches', branches ?? (fits ? 0 : FEW_BRANCHES));

  const painter = new Painter(reader, encoding, longestLabel);
  const root = painter.paintTop(top, node === undefined ? prefix : undefined);
  const queue = [{ point: top, node: root, level: 0 }];
  for (const { point, node, level } of queue) {
    const room = level < levels ? Math.min(mostBranches, mostNodes - queue.length) : 0;
    for (const child of painter.chooseChildren(point, node, level === 0 ? skip : 0, room)) {
      const painted = painter.paint(child, point.depth);
      node.children.push(painted);
      queue.push({ point: child, node: painted, level: level + 1 });
    }
  }
  return { root, nodes: queue.length };
}

/** An id is a leaf and a depth on the way to it. Unlike the word itself, it is short however deep the node is. */
function parseId(reader: TreeReader, id: string): TreeNode {
  const [leaf, depth] = (/^(\d+)-(\d+)$/.exec(id) ?? []).slice(1).map(Number);
  if (depth === 0 || (leaf < reader.leaves && depth <= suffixLength(reader, leaf))) {
    return pointAbove(reader, leaf, depth);
  }
  throw invalid('This tree has no such node. Pass an "id" from an earlier picture of the same tree.');
}

class Painter {
  readonly #reader: TreeReader;
  readonly #encoding: Encoding;
  readonly #labelLength: number;

  constructor(reader: TreeReader, encoding: Encoding, labelLength: number) {
    this.#reader = reader;
    this.#encoding = encoding;
    this.#labelLength = labelLength;
  }

  paintTop(point: TreeNode, prefix: ArrayLike<number> | undefined): PictureNode {
    const node = this.paint(point, 0);
    if (prefix !== undefined)
      Object.assign(node, { label: this.#spell(Uint32Array.from(prefix)), truncated: false });
    if (point.depth === 0 && hasCharacters(this.#encoding)) {
      // Suffixes that start inside a character are no part of the picture.
      const branches = Array.from(branchesOf(this.#reader, this.#encoding, point));
      node.count = branches.reduce((sum, branch) => sum + leafCount(branch), 0);
    }
    return node;
  }

  paint(point: TreeNode, parentDepth: number): PictureNode {
    const reader = this.#reader;
    const count = leafCount(point);
    const position = count > 0 ? reader.positionAt(point.start) : 0;
    const edgeLength = count > 0 ? point.depth - parentDepth : 0;
    const symbols = this.#labelAt(position + parentDepth, edgeLength);
    return {
      id: `${point.start}-${point.depth}`,
      label: this.#spell(symbols),
      truncated: symbols.length < edgeLength,
      depth: point.depth,
      count,
      ...(count > 0 ? occurrenceAt(reader, position) : { document: 0, offset: 0 }),
      ends: allEndAt(reader, point, point.depth),
      hidden: 0,
      children: [],
    };
  }

  /** Picks up to `room` children, in suffix order, and sets `node.hidden` to the leaves of the rest. */
  chooseChildren(point: TreeNode, node: PictureNode, skip: number, room: number): TreeNode[] {
    if (node.ends) return [];
    node.hidden = node.count;
    const chosen: TreeNode[] = [];
    let passed = 0;
    for (const child of room > 0 ? this.#children(point) : []) {
      node.hidden -= leafCount(child);
      if (passed++ >= skip) chosen.push(child);
      if (chosen.length === room) break;
    }
    return chosen.sort((a, b) => a.start - b.start);
  }

  /** Commonest first, with the suffixes that end at `point` as one child. */
  *#children(point: TreeNode): Generator<TreeNode> {
    const goesOn = (leaf: number): boolean => suffixLength(this.#reader, leaf) > point.depth;
    const isEmpty = leafCount(point) === 0 || goesOn(point.start);
    let ending = isEmpty ? undefined : { ...point, end: firstWhere(point.start, point.end, goesOn) };
    for (const branch of branchesOf(this.#reader, this.#encoding, point)) {
      if (ending !== undefined && leafCount(ending) >= leafCount(branch)) {
        yield ending;
        ending = undefined;
      }
      yield branch;
    }
    if (ending !== undefined) yield ending;
  }

  /** The start of an edge, cut between characters, but never to nothing. */
  #labelAt(position: number, edgeLength: number): Uint32Array {
    let length = edgeLength;
    if (edgeLength > this.#labelLength) {
      length = wholeLength(this.#reader, this.#encoding, position, this.#labelLength) || 1;
      while (length < edgeLength && splitsCharacter(this.#reader, this.#encoding, position + length))
        length++;
    }
    return Uint32Array.from({ length }, (_, i) => this.#reader.symbolAt(position + i));
  }

  #spell(symbols: Uint32Array): string | number[] {
    if (this.#encoding === 'tokens') return Array.from(symbols);
    return this.#encoding === 'utf-16' ? fromCodePoints(symbols) : decodeUtf8(symbols);
  }
}
