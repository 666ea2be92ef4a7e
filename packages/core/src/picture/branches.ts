import { Heap } from '../structures/heap.ts';
import { type Encoding, hasCharacters, splitsCharacter, wholeLength } from '../text/encoding.ts';
import { suffixLength, type TreeReader } from '../walk/reader.ts';
import { depthOf, type LeafRange, splitOf, type TreeNode } from '../walk/walk.ts';

export const leafCount = (range: LeafRange): number => range.end - range.start;

/** Suffixes that end come first, so the last leaf speaks for all. */
export function allEndAt(reader: TreeReader, range: LeafRange, depth: number): boolean {
  return leafCount(range) > 0 && suffixLength(reader, range.end - 1) === depth;
}

/**
 * The children of a point in the tree of characters, commonest first. A node inside a character is passed through.
 * Ranges are cut largest first, so the few commonest of many children are found without reading the others.
 */
export function* branchesOf(reader: TreeReader, encoding: Encoding, point: TreeNode): Generator<TreeNode> {
  const ranges = new Heap<LeafRange>((a, b) => (leafCount(b) - leafCount(a) || a.start - b.start) < 0);
  const wholeAt = (leaf: number, depth: number): number =>
    hasCharacters(encoding) ? wholeLength(reader, encoding, reader.positionAt(leaf), depth) : depth;

  for (let range: LeafRange | undefined = point; range !== undefined; range = ranges.pop()) {
    const { start, end } = range;
    if (start === end || suffixLength(reader, end - 1) === point.depth) continue;
    const depth = wholeAt(end - 1, wholeAt(start, depthOf(reader, start, end)));
    if (depth <= point.depth && end - start > 1) {
      const split = splitOf(reader, start, end);
      ranges.push({ start, end: split });
      ranges.push({ start: split, end });
    } else if (!splitsCharacter(reader, encoding, reader.positionAt(start))) {
      yield { start, end, depth };
    }
  }
}
