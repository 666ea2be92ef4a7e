/** Questions about the words that lead to the tree's nodes. */
import { splitsCharacter, wholeLength } from '../text/encoding.ts';
import type { Sequence } from '../text/input.ts';
import type { FlatTree } from '../tree/flat-tree.ts';
import { parentDepth } from '../tree/navigation.ts';
import type { TreeParts } from '../tree/tree-parts.ts';
import type { Word } from '../tree/types.ts';
import { suffixLength } from '../walk/reader.ts';
import { splitOf } from '../walk/walk.ts';

const SHORT_WORD = 64;

/** The longest prefix of a leaf, up to `depth`, made of whole characters; 0 if the leaf starts inside one. */
function wordLength({ flat, encoding }: TreeParts, leaf: number, depth: number): number {
  const position = flat.suffixArray[leaf];
  return splitsCharacter(flat, encoding, position) ? 0 : wholeLength(flat, encoding, position, depth);
}

/** Visits the inner nodes below the root, children before parents, in one scan of the LCP array. */
function forEachInnerNode(
  { lcp, leaves }: FlatTree,
  visit: (start: number, end: number, depth: number) => void,
): void {
  // The latest split of each node that is still open. Slot 0 stands for the root.
  const open = new Uint32Array(leaves + 1);
  for (let split = 1, top = 0; split <= leaves; split++) {
    const depth = split < leaves ? lcp[split] : 0;
    for (; lcp[open[top]] > depth; top--) visit(open[top - 1], split, lcp[open[top]]);
    if (lcp[open[top]] < depth) top++;
    if (split < leaves) open[top] = split;
  }
}

/** The longest word whose leaves pass a test, which any more leaves must pass too. The least word wins a tie. */
export function longestWord(
  parts: TreeParts,
  passes: (start: number, end: number) => boolean,
): Word<Sequence> {
  const { flat } = parts;
  let best = { start: 0, end: 0, length: 0 };
  const consider = (start: number, end: number, depth: number): void => {
    if (depth <= best.length || !passes(start, end)) return;
    const length = wordLength(parts, start, depth);
    if (length > best.length) best = { start, end, length };
  };
  if (flat.leaves > 0 && passes(0, 1)) {
    for (let leaf = 0; leaf < flat.leaves; leaf++) consider(leaf, leaf + 1, suffixLength(flat, leaf));
  } else {
    forEachInnerNode(flat, consider);
  }

  let { start, end, length } = best;
  if (length === 0) return { text: parts.textAt(0, 0), length, count: 0 };
  // Cut back to a whole character, or found at a leaf, the word may have more leaves than its node.
  while (flat.lcp[start] >= length) start--;
  while (end < flat.leaves && flat.lcp[end] >= length) end++;
  return { text: parts.textAt(flat.suffixArray[start], length), length, count: end - start };
}

/** The words of the inner nodes, in suffix order. A node inside a character gives the word before that character. */
export function* branchingWords(
  parts: TreeParts,
  minLength: number,
  minCount: number,
): Generator<Word<Sequence>> {
  const { flat } = parts;
  const pending = [0, flat.leaves];
  while (pending.length > 0) {
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    const count = end - start;
    if (count < minCount) continue;
    const split = splitOf(flat, start, end);
    const depth = flat.lcp[split];
    if (end - split > 1) pending.push(split, end);
    if (split - start > 1) pending.push(start, split);

    const shortest = Math.max(minLength, parentDepth(flat, { start, end, depth }) + 1);
    const length = depth < shortest ? 0 : wordLength(parts, start, depth);
    if (length >= shortest) yield wordAt(parts, flat.suffixArray[start], length, count);
  }
}

/** Together the words can be quadratic in length, so the text of a long one is made only when it is read. */
function wordAt(parts: TreeParts, position: number, length: number, count: number): Word<Sequence> {
  if (length <= SHORT_WORD) return { text: parts.textAt(position, length), length, count };
  return {
    get text() {
      return parts.textAt(position, length);
    },
    length,
    count,
  };
}
