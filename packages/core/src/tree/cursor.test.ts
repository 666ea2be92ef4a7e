import { deepStrictEqual as same } from 'node:assert';
import { expect, test } from 'vitest';
import { allSuffixes, naiveRange, sharedPrefix, somePatterns, testEveryKind } from '../testing/kinds.ts';
import { SuffixTree } from './suffix-tree.ts';

/** The tree by its definition, with an object for each node: every parent before its children. */
function naiveNodes(suffixes, start = 0, end = suffixes.length, parent = undefined) {
  const word = parent
    ? suffixes[start].symbols.slice(0, sharedPrefix(suffixes[start].symbols, suffixes[end - 1].symbols))
    : [];
  const node = { start, end, word, parent, children: [], isLeaf: parent !== undefined && end - start === 1 };
  const nodes = [node];
  const symbolAt = (leaf) => suffixes[leaf].symbols[word.length] ?? `end of ${leaf}`;
  for (let from = start, to = start + 1; !node.isLeaf && from < end; to++) {
    if (to < end && symbolAt(to) === symbolAt(from)) continue;
    const below = naiveNodes(suffixes, from, to, node);
    node.children.push(below[0]);
    nodes.push(...below);
    from = to;
  }
  return nodes;
}

const nameOf = (node) => node && `${node.start}..${node.end} at ${node.word.length}`;
const placeOf = ({ leaves, depth }) => `${leaves.start}..${leaves.end} at ${depth}`;
const ancestors = (node) => (node ? [node, ...ancestors(node.parent)] : []);
const childrenFirst = (node) => [...node.children.flatMap(childrenFirst), node];

/** Where a move leads, or undefined if it is refused, in which case the cursor must stay. */
function after(cursor, move, argument) {
  const moved = cursor.clone();
  if (moved[move](argument)) return placeOf(moved);
  same(placeOf(moved), placeOf(cursor));
}

testEveryKind('every property and move at every node', ({ kind, texts, documents }) => {
  const tree = SuffixTree.fromDocuments(texts);
  const suffixes = allSuffixes(documents);
  const nodes = naiveNodes(suffixes);
  const cursors = [];
  const upward = [];
  tree.topDown((cursor) => cursors.push(cursor.clone()));
  tree.bottomUp((cursor) => upward.push(placeOf(cursor)));
  same(cursors.map(placeOf), nodes.map(nameOf));
  same(upward, childrenFirst(nodes[0]).map(nameOf));

  const leafAt = (document, offset) =>
    nodes.find(
      ({ isLeaf, start }) =>
        isLeaf && suffixes[start].document === document && suffixes[start].offset === offset,
    );
  nodes.forEach((node, i) => {
    const { word, parent, children, isLeaf } = node;
    const cursor = cursors[i];
    const below = suffixes.slice(node.start, node.end);
    same([cursor.isRoot, cursor.isLeaf, cursor.count], [!parent, isLeaf, below.length]);
    same(cursor.documentCount, new Set(below.map(({ document }) => document)).size);
    const { document, start, end } = cursor.edge;
    same(documents[document].slice(start, end), word.slice(parent?.word.length));
    const [from, to] = [kind.splits(word[0]), parent && kind.splits(below[0].symbols[word.length])].map(
      Boolean,
    );
    same(cursor.text(), kind.fromSymbols(word.slice(Number(from), word.length - Number(to))));

    same(after(cursor, 'toParent'), nameOf(parent));
    same(after(cursor, 'toFirstChild'), nameOf(children[0]));
    same(after(cursor, 'toNextSibling'), nameOf(parent?.children[parent.children.indexOf(node) + 1]));
    for (const symbol of new Set([2, ...documents.flat()])) {
      same(
        after(cursor, 'toChild', symbol),
        nameOf(children.find((child) => child.word[word.length] === symbol)),
      );
    }
    const link =
      isLeaf && word.length > 1
        ? leafAt(below[0].document, below[0].offset + 1)
        : parent && nodes.find((other) => String(other.word) === String(word.slice(1)));
    same(after(cursor, 'toSuffixLink'), nameOf(link));
    for (let j = i % 3; j < nodes.length; j += 3) {
      const common = ancestors(node).find((above) => ancestors(nodes[j]).includes(above));
      same(after(cursor, 'toCommonAncestor', cursors[j]), nameOf(common));
    }
    if (isLeaf) same(after(cursors[0], 'toLeaf', below[0]), nameOf(node));
  });

  for (const pattern of somePatterns(documents, 4)) {
    const { start, end } = naiveRange(suffixes, pattern);
    const highest = nodes.find(
      (node) => node.start === start && node.end === end && node.word.length >= pattern.length,
    );
    same(after(cursors.at(-1), 'toPattern', kind.fromSymbols(pattern)), nameOf(highest));
  }
});

test('a visitor may skip a subtree, and may move its cursor', () => {
  const words = [];
  SuffixTree.from('banana').topDown((cursor) => {
    const word = cursor.text();
    words.push(word);
    cursor.toChild('n');
    return word !== 'a';
  });
  expect(words).toEqual(['', 'a', 'banana', 'na', 'na', 'nana']);
});
