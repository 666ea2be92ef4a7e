import type { Build } from './build.ts';
import { cut } from './ranges.ts';

/** Fills the LCP array from the suffix array, as kernels/lcp.ts describes. */
export async function buildLcpOnPool(build: Build): Promise<void> {
  const { sparseShift, taskItems, pieceItems } = build.tuning;
  const leaves = cut(0, build.shape.symbols, taskItems);
  const samples = Math.ceil(build.shape.symbols / 2 ** sparseShift);
  build.gauge.enter('lcp');
  build.set({ sparseLcp: build.layout.children, sparseShift });

  await build.run('samplePredecessors', leaves);
  await build.run('compareSamples', [[0, samples, pieceItems]]);
  await build.run(
    'compareSamples',
    cut(0, samples, pieceItems).map((range) => [...range, 1]),
  );
  await build.run('compareNeighbours', leaves);
}
