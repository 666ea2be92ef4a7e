export { buildChildTable, splitPriority } from './build/child-table.ts';
export { buildLcp } from './build/lcp.ts';
export { sortSuffixes } from './build/sais.ts';
export {
  type ErrorCode,
  type ErrorRecord,
  fromErrorRecord,
  SuffixmillError,
  toErrorRecord,
} from './errors.ts';
export { type DrawingFormat, drawTree } from './picture/draw.ts';
export { pictureOf } from './picture/picture.ts';
export type { PictureNode, PictureOptions, TreePicture } from './picture/types.ts';
export { burrowsWheeler, inverseBurrowsWheeler, type Transformed } from './problems/burrows-wheeler.ts';
export { countPalindromes, longestPalindrome, type Palindrome } from './problems/palindromes.ts';
export { minimalRotation } from './problems/rotation.ts';
export { lcpArray, rangeMinimum, suffixArray, suffixArraySearch } from './search/suffix-array.ts';
export { sortStrings } from './sets/sort-strings.ts';
export { StringSet } from './sets/string-set.ts';
export { DocumentFinder } from './structures/document-finder.ts';
export { MAX_SYMBOLS, type Symbols, type SymbolWidth, symbolView } from './symbols.ts';
export type { Encoding } from './text/encoding.ts';
export type { Sequence } from './text/input.ts';
export { joinTexts } from './text/input.ts';
export { decodeUtf8, encodeUtf8, isContinuationByte } from './text/utf8.ts';
export type { Cursor } from './tree/cursor.ts';
export type { TreeArrays } from './tree/flat-tree.ts';
export { buildArrays } from './tree/flat-tree.ts';
export { SuffixTree } from './tree/suffix-tree.ts';
export type { LocateOptions, Place, SliceOptions, Word } from './tree/types.ts';
export type { Occurrence, TreeReader } from './walk/reader.ts';
export { DOCUMENT_END, type LeafRange } from './walk/walk.ts';
