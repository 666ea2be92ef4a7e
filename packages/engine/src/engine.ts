import { buildChildTable, buildLcp, sortSuffixes, symbolView } from '@suffixmill/core';
import type { Algorithm, BuildRequest, BuiltTree, ShardShape } from './types.ts';

export interface EngineOptions {
  threads: number;
}

/** The bytes that building a shard takes, its text included. */
export function memoryNeeded({ symbols, width, documents }: ShardShape, _algorithm: Algorithm = 'dc3'): number {
  return symbols * (14.5 + width) + 4 * documents;
}

/** Builds suffix trees, one at a time, and keeps its threads and memory from one to the next. */
export class Engine {
  readonly threads: number;

  constructor({ threads }: EngineOptions) {
    this.threads = threads;
  }

  async build({ width, documentEnds, load, onArray }: BuildRequest): Promise<BuiltTree> {
    const symbols = documentEnds.at(-1) ?? 0;
    const text = symbolView(width, new SharedArrayBuffer(symbols * width), 0, symbols);
    await load(text);
    const started = performance.now();
    const suffixArray = sortSuffixes(text, documentEnds);
    onArray?.('suffixArray', suffixArray);
    const sorted = performance.now();
    const lcp = buildLcp(text, documentEnds, suffixArray);
    onArray?.('lcp', lcp);
    const compared = performance.now();
    const children = buildChildTable(lcp);
    onArray?.('children', children);
    const seconds = {
      sort: (sorted - started) / 1000,
      lcp: (compared - sorted) / 1000,
      tree: (performance.now() - compared) / 1000,
    };
    return { text, suffixArray, lcp, children, algorithm: 'sais', seconds };
  }

  async close(): Promise<void> {}
}
