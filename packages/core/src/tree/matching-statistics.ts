import type { Symbols } from '../symbols.ts';
import { childBySymbol, rootOf } from '../walk/walk.ts';
import type { TreeParts } from './tree-parts.ts';

/**
 * For each position of `query`, the length of the longest prefix from there that the tree has, after Chang and Lawler.
 * From one position to the next, a suffix link keeps all but one symbol of the match, and what is known to match is
 * crossed an edge at a time. So each symbol is matched once, and there are O(m) moves.
 */
export function matchingStatistics(parts: TreeParts, query: Symbols): Uint32Array {
  const { flat, navigation } = parts;
  const { text, suffixArray } = flat;
  const lengths = new Uint32Array(query.length);
  // The lowest node, other than a leaf, on the way to the end of the match.
  let node = rootOf(flat);
  for (let start = 0, matched = 0; start < query.length; start++) {
    const remaining = query.length - start;
    while (node.depth < remaining) {
      const child = childBySymbol(flat, node, query[start + node.depth]);
      if (child === undefined) break;
      const position = suffixArray[child.start];
      const limit = Math.min(child.depth, remaining);
      while (matched < limit && text[position + matched] === query[start + matched]) matched++;
      if (matched < child.depth || child.end - child.start === 1) break;
      node = child;
    }
    lengths[start] = matched;
    if (matched > 0) matched--;
    if (node.depth > 0) node = navigation.suffixLink(node);
  }
  return lengths;
}
