/**
 * The suffix tree as a child table: the binary Cartesian tree of the LCP array, in one integer a suffix.
 *
 * A binary node is a range `first..last` of at least two leaves (indexes of the suffix array), cut at its
 * `split`, the place of the least LCP in `first + 1..last`. Its halves are `first..split - 1` and
 * `split..last`, and its string depth is `lcp[split]`. A half of equal depth is part of the same suffix-tree
 * node, so a node with k children is k - 1 binary nodes.
 *
 * No two ranges start at the same leaf as right halves, or end at the same leaf as left halves, and no leaf
 * does both. Each range therefore owns one slot, and keeps there the distance to its split, which is small:
 *
 *     the root, or a right half:  split = first + children[first]
 *     a left half:                split = last - children[last]
 */

/**
 * Decides among equal LCPs: the lowest priority is the split. It is a bijective hash, so the binary nodes of
 * a node with k children form a treap, and a child is found in O(log k) expected steps.
 * Readers need not know it, but every builder must use it, so that all write the same bytes.
 */
export function splitPriority(index: number): number {
  const mixed = Math.imul(index, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}

/** Builds the child table of an LCP array. O(n) time, and no memory beyond the result. */
export function buildChildTable(lcp: Uint32Array): Uint32Array {
  const leaves = lcp.length;
  const children = new Uint32Array(leaves);
  // The right spine is a stack, linked through the slots of its nodes, which are not final until they leave it.
  let top = 0;
  for (let split = 1; split <= leaves; split++) {
    let below = 0;
    while (top > 0 && (split === leaves || isAbove(lcp, split, top))) {
      const parent = children[top];
      children[top] = below > 0 ? below - top : 0;
      below = top;
      top = parent;
    }
    if (split === leaves) {
      children[0] = below;
    } else {
      if (below > 0) children[split - 1] = split - 1 - below;
      children[split] = top;
      top = split;
    }
  }
  return children;
}

function isAbove(lcp: Uint32Array, split: number, other: number): boolean {
  if (lcp[split] !== lcp[other]) return lcp[split] < lcp[other];
  return splitPriority(split) < splitPriority(other);
}
