import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSymbols, symbolsOf, testEveryKind } from '../testing/kinds.ts';
import { arbitraryDocuments } from '../testing/texts.ts';
import { joinTexts } from '../text/input.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import { buildArrays, FlatTree } from '../tree/flat-tree.ts';
import { SuffixTree } from '../tree/suffix-tree.ts';
import { drawTree } from './draw.ts';
import { pictureOf } from './picture.ts';

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** Each suffix that a picture spells, once for each leaf. */
function suffixesOf(node, above = []) {
  const word = [...above, node.label];
  same(
    node.count,
    node.ends ? node.count : node.children.reduce((sum, child) => sum + child.count, node.hidden),
  );
  return node.ends ? Array(node.count).fill(word) : node.children.flatMap((child) => suffixesOf(child, word));
}

testEveryKind('a whole picture spells every suffix, in order', ({ kind, texts, characters }) => {
  const { root } = SuffixTree.fromDocuments(texts).picture({ limit: 0, labelLength: 0 });
  const toSymbols = (label) => (kind.name === 'Uint8Array' ? [...encodeUtf8(label)] : symbolsOf(label));
  const suffixes = characters.flatMap((text) =>
    text.map((_, i) => symbolsOf(kind.fromCharacters(text.slice(i)))),
  );
  same(
    suffixesOf(root).map((labels) => labels.flatMap(toSymbols)),
    suffixes.sort(compareSymbols),
  );
  for (const { label, children } of nodesOf(root).slice(1)) {
    expect(kind.splits(toSymbols(label)[0])).toBe(false);
    expect(children).not.toHaveLength(1);
  }
});

test('a small picture of UTF-8, expanded node by node, grows into the whole one', () => {
  const property = fc.property(arbitraryDocuments([...'aжз€₭😀😁'], 5), (documents) => {
    const arrays = buildArrays(joinTexts(documents.map((text) => Buffer.from(text.join('')))));
    const tree = SuffixTree.fromArrays(arrays, { encoding: 'utf-8' });
    const { root } = tree.picture({ limit: 3, labelLength: 3 });
    for (const pending = [root]; pending.length > 0; ) {
      const node = pending.pop();
      expect(node.label).not.toMatch(/\p{Cs}/u);
      while (node.hidden > 0) {
        const more = tree.picture({
          node: node.id,
          skip: node.children.length,
          branches: 2,
          depth: 1,
          labelLength: 3,
        });
        node.children.push(...more.root.children);
        node.hidden = more.root.hidden;
      }
      pending.push(...node.children.sort((a, b) => Number.parseInt(a.id, 10) - Number.parseInt(b.id, 10)));
    }
    same(root, tree.picture({ limit: 0, labelLength: 3 }).root);
    same(root.count, documents.flat().length);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a picture of the commonest tokens reads little of a large tree', () => {
  const tokens = Uint32Array.from({ length: 200_000 }, (_, i) => (i % 2 ? i % 5 : i));
  const tree = new FlatTree(buildArrays(joinTexts([tokens])));
  let reads = 0;
  tree.childAt = (leaf) => ++reads && tree.children[leaf];
  const { root } = pictureOf(tree, 'tokens', { depth: 1, branches: 5 });
  expect(root.children.map(({ label }) => label[0])).toEqual([0, 1, 2, 3, 4]);
  expect(reads).toBeLessThan(500);
});

test('a prefix that ends inside an edge, an absent one, and limits', () => {
  const tree = SuffixTree.from('mississippi');
  expect(drawTree(tree.picture({ prefix: 'is', labelLength: 4 }))).toBe(
    ['"is" ×2', '└─ "si" ×2', '   ├─ "ppi"$ at 0:4', '   └─ "ssip"…$ at 0:1', ''].join('\n'),
  );
  expect(drawTree(tree.picture({ prefix: 'x' }))).toBe('"x" ×0\n');
  expect(drawTree(tree.picture({ limit: 3 }))).toBe(
    ['root ×11', '├─ "i" ×4 …', '├─ "s" ×4 …', '└─ … ×3', ''].join('\n'),
  );
});

test('text stays text in every drawing', () => {
  const picture = SuffixTree.from('#</text>&lt;"\\N\x1b[2J\n\u202e\uffff\ud83d').picture({
    prefix: '#',
    labelLength: 0,
  });
  const label = String.raw`"</text>&lt;\"\\N\x1b[2J\n\u202e\uffff\ud83d"$`;
  expect(drawTree(picture, 'text')).toContain(label);
  expect(drawTree(picture, 'svg')).toContain(label.replace('</text>&', '&#60;/text&#62;&#38;'));
  expect(drawTree(picture, 'dot')).toContain(String.raw`[label="\"</text>&amp;lt;\\\"\\\\N\\x1b[2J\\n`);
});

test('any bytes survive as a string, and UTF-8 reads as it does elsewhere', () => {
  const bytes = fc.array(
    fc.constantFrom(0, 0x41, 0x80, 0x8f, 0x9f, 0xa0, 0xb2, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xff),
  );
  const property = fc.property(bytes, fc.string({ unit: 'binary' }), (list, text) => {
    same([...encodeUtf8(decodeUtf8(list))], list);
    same(encodeUtf8(text), new TextEncoder().encode(text));
    same(decodeUtf8(Buffer.from(text)), text);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
