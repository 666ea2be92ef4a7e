import { buildChildTable, buildLcp, sortSuffixes, symbolView } from '@suffixmill/core';
import { runPhases } from './phases.ts';
import type { BuildRequest, BuiltTree, ShardShape } from './types.ts';

/** The text, the three arrays, and one more that Kasai's algorithm leaves to the garbage collector. */
export function plainMemory({ symbols, width, documents }: ShardShape): number {
  return symbols * (width + 16) + 8 * documents;
}

/** SA-IS, Kasai's algorithm and a stack, all in the calling thread. */
export async function buildPlainly(
  request: BuildRequest,
  { symbols, width }: ShardShape,
): Promise<BuiltTree> {
  const { documentEnds, onProgress } = request;
  const text = symbolView(width, new ArrayBuffer(symbols * width), 0, symbols);
  await request.load(text);
  const built = await runPhases(text, request, {
    sort() {
      onProgress?.({ phase: 'sort', fraction: 0 });
      return sortSuffixes(text, documentEnds);
    },
    lcp(suffixArray) {
      onProgress?.({ phase: 'lcp', fraction: 0.7 });
      return buildLcp(text, documentEnds, suffixArray);
    },
    tree(lcp) {
      onProgress?.({ phase: 'tree', fraction: 0.92 });
      return buildChildTable(lcp);
    },
  });
  return { ...built, algorithm: 'sais' };
}
