/**
 * The suffix tray of Cole, Kopelowitz and Lewenstein, which finds a pattern in O(P + log Σ).
 *
 * A node with at least Σ leaves is heavy. At most n / Σ nodes have two heavy children, so each of them can afford a
 * direct table of Σ entries. Between them run chains of heavy nodes, of which only one for every Σ leaves that fall
 * away is kept. Wherever a pattern leaves the kept nodes, O(Σ²) leaves remain, and a binary search over them, which
 * halves their weight at each step, finishes in O(log Σ) steps.
 */
import { firstWhere } from '../structures/first-where.ts';
import type { Symbols } from '../symbols.ts';
import type { FlatTree } from '../tree/flat-tree.ts';
import { suffixLength } from '../walk/reader.ts';
import { childrenOf, type LeafRange, rootOf, symbolOf, type TreeNode } from '../walk/walk.ts';
import { agreement, FIRST_MATCH, LcpSearch, PAST_MATCHES } from './lcp-search.ts';
import { SymbolRanks } from './symbol-ranks.ts';

/** Under a small alphabet, tables for fewer leaves than this would cost more cache misses than they save. */
const FEWEST_HEAVY_LEAVES = 64;

// The fields of a kept node's record. Records lie in one array, and are known by their offsets; the root's is 0.
const START = 0;
const END = 1;
const DEPTH = 2;
/** Where the node's word stands in the text. */
const POSITION = 3;
/** The first leaf that does not end at the node. */
const LONGER = 4;
/** The next kept node of the chain, 0 if there is none, or `BRANCHES`. */
const NEXT = 5;
/**
 * If the node branches, Σ + 1 entries by rank: `~record` for a heavy child, else the first leaf from that
 * symbol on.
 */
const TABLE = 6;
const BRANCHES = -1;

/** O(n) time to build. The records take 1 or 2 bytes a symbol on ordinary text, and never more than 7. */
export class Tray {
  readonly #text: Symbols;
  readonly #ranks: SymbolRanks;
  readonly #records: Int32Array;
  readonly #search: LcpSearch;

  /** Tests lower `fewestHeavyLeaves`, so that small texts reach every path. */
  constructor(tree: FlatTree, fewestHeavyLeaves = FEWEST_HEAVY_LEAVES) {
    this.#text = tree.text;
    this.#ranks = new SymbolRanks(tree.text);
    this.#records = new TrayBuilder(tree, this.#ranks, fewestHeavyLeaves).build();
    this.#search = new LcpSearch(tree);
  }

  /** The leaves that start with `pattern`, or the empty range at the place where they would be. */
  find(pattern: Symbols): LeafRange {
    const records = this.#records;
    // The leaves `low..high` start with `matched` symbols of the pattern, and include those of `node`.
    let low = 0;
    let high = records[END];
    let matched = 0;
    for (let node = 0; ; ) {
      const depth = records[node + DEPTH];
      const limit = Math.min(depth, pattern.length);
      const agreed = agreement(this.#text, records[node + POSITION], pattern, matched, limit);
      if (agreed < depth || agreed === pattern.length) {
        return this.#findAround(node, agreed, pattern, { start: low, end: high, depth: matched });
      }
      if (records[node + NEXT] === BRANCHES) {
        const rank = this.#ranks.rankOf(pattern[depth]);
        const entry = node + TABLE + (rank < 0 ? this.#ranks.countBelow(pattern[depth]) : rank);
        low = this.#firstLeaf(entry);
        if (rank < 0) return { start: low, end: low };
        matched = depth + 1;
        if (records[entry] >= 0) return this.#search.find(pattern, low, this.#firstLeaf(entry + 1), matched);
        node = ~records[entry];
        high = records[node + END];
      } else {
        low = records[node + LONGER];
        high = records[node + END];
        matched = depth;
        node = records[node + NEXT];
        if (node === 0) return this.#search.find(pattern, low, high, matched);
      }
    }
  }

  #firstLeaf(entry: number): number {
    const value = this.#records[entry];
    return value < 0 ? this.#records[~value + START] : value;
  }

  /** Finishes a search whose pattern ends or differs after `agreed` symbols of the word of `node`. */
  #findAround(node: number, agreed: number, pattern: Symbols, around: TreeNode): LeafRange {
    const leaves = this.#search;
    const start = this.#records[node + START];
    const end = this.#records[node + END];
    if (agreed === pattern.length) {
      return {
        start: leaves.search(pattern, around.start, start, around.depth, FIRST_MATCH),
        end: leaves.search(pattern, end, around.end, around.depth, PAST_MATCHES),
      };
    }
    return pattern[agreed] < this.#text[this.#records[node + POSITION] + agreed]
      ? leaves.find(pattern, around.start, start, around.depth)
      : leaves.find(pattern, end, around.end, around.depth);
  }
}

class TrayBuilder {
  readonly #tree: FlatTree;
  readonly #ranks: SymbolRanks;
  readonly #heavyLeaves: number;
  /** Nodes that wait for a record, each with the field that must point to it. */
  readonly #pending: { node: TreeNode; field: number; isInTable: boolean }[] = [];
  #records = new Int32Array(TABLE);
  #length = 0;

  constructor(tree: FlatTree, ranks: SymbolRanks, fewestHeavyLeaves: number) {
    this.#tree = tree;
    this.#ranks = ranks;
    this.#heavyLeaves = Math.max(ranks.symbols.length, fewestHeavyLeaves);
  }

  build(): Int32Array {
    if (this.#tree.leaves > 0) this.#add(rootOf(this.#tree));
    for (let next = this.#pending.pop(); next !== undefined; next = this.#pending.pop()) {
      const record = this.#add(next.node);
      this.#records[next.field] = next.isInTable ? ~record : record;
    }
    return this.#records.slice(0, Math.max(this.#length, TABLE));
  }

  #add(node: TreeNode): number {
    const tree = this.#tree;
    const heavy = childrenOf(tree, node, this.#heavyLeaves);
    const record = this.#allocate(TABLE + (heavy.length > 1 ? this.#ranks.symbols.length + 1 : 0));
    const goesOn = (leaf: number): boolean => suffixLength(tree, leaf) > node.depth;
    const longer = goesOn(node.start) ? node.start : firstWhere(node.start, node.end, goesOn);
    this.#records.set([node.start, node.end, node.depth, tree.suffixArray[node.start], longer], record);
    if (heavy.length > 1) {
      this.#fillTable(record, node);
    } else if (heavy.length === 1) {
      const next = this.#followChain(heavy[0], node.end - longer - this.#heavyLeaves);
      this.#pending.push({ node: next, field: record + NEXT, isInTable: false });
    }
    return record;
  }

  /** The last node of the chain from `node` that still has `fewestLeaves`, or `node` itself. */
  #followChain(node: TreeNode, fewestLeaves: number): TreeNode {
    for (let last = node; ; ) {
      const heavy = childrenOf(this.#tree, last, this.#heavyLeaves);
      if (heavy.length !== 1 || heavy[0].end - heavy[0].start < fewestLeaves) return last;
      last = heavy[0];
    }
  }

  #fillTable(record: number, node: TreeNode): void {
    const records = this.#records;
    let unfilled = record + TABLE;
    records[record + NEXT] = BRANCHES;
    for (const child of childrenOf(this.#tree, node)) {
      if (child.depth === node.depth) continue;
      const field = record + TABLE + this.#ranks.rankOf(symbolOf(this.#tree, child.start, node.depth));
      while (unfilled <= field) records[unfilled++] = child.start;
      if (child.end - child.start >= this.#heavyLeaves)
        this.#pending.push({ node: child, field, isInTable: true });
    }
    records.fill(node.end, unfilled, this.#length);
  }

  #allocate(length: number): number {
    const record = this.#length;
    this.#length += length;
    if (this.#length > this.#records.length) {
      const larger = new Int32Array(2 * this.#length);
      larger.set(this.#records);
      this.#records = larger;
    }
    return record;
  }
}
