import { buildChildTable } from '../build/child-table.ts';
import { buildLcp } from '../build/lcp.ts';
import { sortSuffixes } from '../build/sais.ts';
import { DocumentFinder } from '../structures/document-finder.ts';
import { RangeMinimum } from '../structures/range-minimum.ts';
import type { Symbols } from '../symbols.ts';
import type { JoinedText } from '../text/input.ts';
import type { TreeReader } from '../walk/reader.ts';

/** A suffix tree as it is stored: the arrays of one shard. */
export interface TreeArrays extends JoinedText {
  suffixArray: Uint32Array;
  lcp: Uint32Array;
  children: Uint32Array;
}

export function buildArrays({ text, documentEnds }: JoinedText): TreeArrays {
  const suffixArray = sortSuffixes(text, documentEnds);
  const lcp = buildLcp(text, documentEnds, suffixArray);
  return { text, documentEnds, suffixArray, lcp, children: buildChildTable(lcp) };
}

/** A tree's arrays in memory, with the two structures that most others rest on. Each is built on first use. */
export class FlatTree implements TreeArrays, TreeReader {
  readonly text: Symbols;
  readonly documentEnds: Uint32Array;
  readonly suffixArray: Uint32Array;
  readonly lcp: Uint32Array;
  readonly children: Uint32Array;
  readonly leaves: number;
  readonly #finder: DocumentFinder | undefined;
  #leafAtPosition: Uint32Array | undefined;
  #lcpMinima: RangeMinimum | undefined;

  constructor(arrays: TreeArrays) {
    this.text = arrays.text;
    this.documentEnds = arrays.documentEnds;
    this.suffixArray = arrays.suffixArray;
    this.lcp = arrays.lcp;
    this.children = arrays.children;
    this.leaves = arrays.suffixArray.length;
    this.#finder = arrays.documentEnds.length > 1 ? new DocumentFinder(arrays.documentEnds) : undefined;
  }

  positionAt(leaf: number): number {
    return this.suffixArray[leaf];
  }

  lcpAt(leaf: number): number {
    return this.lcp[leaf];
  }

  childAt(leaf: number): number {
    return this.children[leaf];
  }

  symbolAt(position: number): number {
    return this.text[position];
  }

  documentAt(position: number): number {
    return this.#finder === undefined ? 0 : this.#finder.documentAt(position);
  }

  documentEnd(document: number): number {
    return this.documentEnds[document];
  }

  /** The leaf of the suffix at `position`. O(1), from the inverse suffix array: 4 bytes a symbol. */
  leafAt(position: number): number {
    this.#leafAtPosition ??= invert(this.suffixArray);
    return this.#leafAtPosition[position];
  }

  /** A split of the lowest node above two leaves, where `left < right`. O(1), from 2 bytes a symbol. */
  splitBetween(left: number, right: number): number {
    this.#lcpMinima ??= new RangeMinimum(this.lcp);
    return this.#lcpMinima.find(left + 1, right);
  }

  /** How many symbols two leaves share, where `left < right`. */
  sharedLength(left: number, right: number): number {
    return this.lcp[this.splitBetween(left, right)];
  }
}

function invert(permutation: Uint32Array): Uint32Array {
  const inverse = new Uint32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return inverse;
}
