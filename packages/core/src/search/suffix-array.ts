/** The bare arrays of one text, for those who need no tree. */
import { withDenseAlphabet } from '../build/alphabet.ts';
import { Buckets } from '../build/buckets.ts';
import { buildLcp } from '../build/lcp.ts';
import { sortSuffixes } from '../build/sais.ts';
import { checkInteger, describe, invalid } from '../checks.ts';
import { RangeMinimum } from '../structures/range-minimum.ts';
import type { Symbols } from '../symbols.ts';
import { encodePattern, encodingOf, type PatternFor } from '../text/encoding.ts';
import { asDocument, isSymbols, type Sequence } from '../text/input.ts';
import { FlatTree } from '../tree/flat-tree.ts';
import type { LeafRange } from '../walk/walk.ts';
import { LcpSearch } from './lcp-search.ts';

/**
 * The start of every suffix, in order of symbols; a string's are its UTF-16 code units. There is no sentinel.
 * O(n) time, by SA-IS. Beyond the result, it needs a copy of the text only for a string or sparse token ids.
 */
export function suffixArray(text: Sequence): Uint32Array {
  const document = asDocument(text);
  return sortSuffixes(document.text, document.documentEnds);
}

/**
 * For each suffix of `sa`, how many symbols it shares with the one before; 0 for the first. An `sa` that is not this
 * text's suffix array is refused. O(n) time, and 4 bytes a symbol beyond the result.
 */
export function lcpArray(text: Sequence, sa: ArrayLike<number>): Uint32Array {
  const document = asDocument(text);
  return buildLcp(document.text, document.documentEnds, checkSuffixArray(document.text, sa));
}

/**
 * Makes a function that finds the half-open range of `sa` whose suffixes start with a pattern. For an absent pattern
 * the range is empty, at the place where it would be. O(n) time to make, and O(P + log n) a search, by binary search
 * with LCP values. The first long pattern adds range minima, of 2 bytes a symbol. The arguments must not change.
 */
export function suffixArraySearch<T extends Sequence>(
  text: T,
  sa: ArrayLike<number>,
  lcp: ArrayLike<number>,
): (pattern: PatternFor<T>) => LeafRange {
  const document = asDocument(text);
  const columns = {
    suffixArray: checkSuffixArray(document.text, sa),
    lcp: asColumn('lcp', lcp, text.length),
  };
  const search = new LcpSearch(new FlatTree({ ...document, ...columns, children: new Uint32Array(0) }));
  const encoding = encodingOf(text);
  return (pattern) => search.find(encodePattern(encoding, pattern), 0, text.length, 0);
}

/**
 * Makes a function that gives the index of the first least value of `values[start..end)`. O(n) time and 2 bytes a
 * value to make, after Fischer and Heun, and O(1) a call. A `Uint32Array` is not copied, and must not change.
 */
export function rangeMinimum(values: ArrayLike<number>): (start: number, end: number) => number {
  const column = asColumn('values', values);
  const minima = new RangeMinimum(column);
  return (start, end) => {
    if (start === end) throw invalid('An empty range has no minimum.');
    checkInteger('start', start, 0, column.length - 1);
    return minima.find(start, checkInteger('end', end, start + 1, column.length) - 1);
  };
}

function asColumn(name: string, values: ArrayLike<number>, length?: number): Uint32Array {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    throw invalid(`${name} must be an array of whole numbers, but it is ${describe(values)}.`);
  }
  if (length !== undefined && values.length !== length) {
    throw invalid(`${name} must be as long as the text, ${length}, but it has ${values.length} entries.`);
  }
  if (isSymbols(values)) return values instanceof Uint32Array ? values : new Uint32Array(values);
  return Uint32Array.from(values, (value) => checkInteger(`Each entry of ${name}`, value, 0, 2 ** 32 - 1));
}

/**
 * Suffixes with one first symbol stand in the order of what follows it. Only the suffix array is in that
 * order throughout.
 */
function checkSuffixArray(original: Symbols, sa: ArrayLike<number>): Uint32Array {
  const positions = asColumn('sa', sa, original.length);
  const { text, size } = withDenseAlphabet(original, new Uint32Array(original.length));
  const next = new Buckets(text, size, new Int32Array(0)).starts();
  // The empty suffix, which is the least, goes first.
  for (let i = -1; i < text.length; i++) {
    const position = i < 0 ? text.length : positions[i];
    if (position > 0 && positions[next[text[position - 1]]++] !== position - 1) {
      throw invalid('sa is not the suffix array of this text. Make it with suffixArray(text).');
    }
  }
  return positions;
}
