import type { Symbols } from '@suffixmill/core';
import type { BuildPhase, BuildRequest, BuiltTree } from './types.ts';

/** How one path makes each array. They are called in this order. */
export interface Phases {
  sort(): Uint32Array | Promise<Uint32Array>;
  lcp(suffixArray: Uint32Array): Uint32Array | Promise<Uint32Array>;
  tree(lcp: Uint32Array): Uint32Array | Promise<Uint32Array>;
}

/** Times the phases, and hands each array over as soon as it is final. */
export async function runPhases(
  text: Symbols,
  request: BuildRequest,
  phases: Phases,
): Promise<Omit<BuiltTree, 'algorithm'>> {
  const seconds = { sort: 0, lcp: 0, tree: 0 };
  async function timed(
    phase: BuildPhase,
    work: () => Uint32Array | Promise<Uint32Array>,
  ): Promise<Uint32Array> {
    request.signal?.throwIfAborted();
    const started = performance.now();
    const array = await work();
    seconds[phase] = (performance.now() - started) / 1000;
    return array;
  }

  const suffixArray = await timed('sort', () => phases.sort());
  request.onArray?.('suffixArray', suffixArray);
  const lcp = await timed('lcp', () => phases.lcp(suffixArray));
  request.onArray?.('lcp', lcp);
  const children = await timed('tree', () => phases.tree(lcp));
  request.onArray?.('children', children);
  request.onProgress?.({ phase: 'tree', fraction: 1 });
  return { text, suffixArray, lcp, children, seconds };
}
