import {
  buildArrays,
  countPalindromes,
  joinTexts,
  longestPalindrome,
  minimalRotation,
  type Sequence,
  SuffixTree,
  type Word,
} from '@suffixmill/core';
import { hasCharacters, symbolCount, type Texts, toText } from './read-texts.ts';

/** The tree that an index of the same documents would hold. */
export function treeOf({ kind, documents }: Texts): SuffixTree {
  const arrays = buildArrays(joinTexts(documents.map(({ text }) => text)));
  return hasCharacters(kind)
    ? SuffixTree.fromArrays(arrays, { encoding: 'utf-8' })
    : SuffixTree.fromArrays(arrays);
}

export function substringsOf(texts: Texts, { minCount, minDocs }: { minCount?: number; minDocs?: number }) {
  const tree = treeOf(texts);
  const plain = (word: Word<Sequence>) => ({ ...word, text: toText(word.text) });
  return {
    symbols: tree.length,
    distinctSubstrings: tree.distinctSubstrings(),
    longestRepeat: plain(tree.longestRepeat({ minCount })),
    longestCommon: plain(tree.longestCommon({ minDocuments: minDocs })),
    documents: tree.uniqueSubstrings().map((uniqueSubstrings, document) => {
      return { document, name: texts.documents[document].name, uniqueSubstrings };
    }),
  };
}

export function rotationOf(text: Sequence) {
  const start = minimalRotation(text);
  const [before, after] = [text.slice(0, start), text.slice(start)];
  const rotated = typeof text === 'string' ? `${after}${before}` : joinTexts([after, before]).text;
  return { offset: symbolCount(before), text: toText(rotated) };
}

export function palindromesOf(text: Sequence) {
  const longest = longestPalindrome(text);
  return {
    text: toText(longest.text),
    offset: symbolCount(text.slice(0, longest.offset)),
    length: symbolCount(longest.text),
    palindromes: countPalindromes(text),
  };
}
