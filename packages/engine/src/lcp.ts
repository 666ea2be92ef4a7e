import type { Build } from './build.ts';
import { cut } from './ranges.ts';

/** Fills the LCP array from the suffix array, as kernels/lcp.ts describes. */
export async function buildLcpOnPool(build: Build): Promise<void> {
  const { children, chunkReaches } = build.layout;
  const { taskItems } = build.tuning;
  const chunks = cut(0, build.shape.symbols, taskItems);
  build.set({ inTextOrder: children });

  build.gauge.enter('predecessors');
  await build.run('notePredecessors', chunks);
  await build.run('sampleReaches', [[taskItems, chunkReaches]]);
  const reaches = build.integers(chunkReaches, chunks.length);
  build.gauge.enter('lengths');
  await build.run(
    'compareInTextOrder',
    chunks.map((chunk, i) => [...chunk, reaches[i]]),
  );
  await build.run('permuteLengths', chunks);
}
