import type { Build } from './build.ts';
import { cut, type Range } from './ranges.ts';

/** Fills the child table from the LCP array, as kernels/tree.ts describes. */
export async function buildTreeOnPool(build: Build): Promise<void> {
  const { taskItems } = build.tuning;
  // No split comes before the first leaf.
  const chunks = cut(0, build.shape.symbols, taskItems).map(
    ([start, end]): Range => [Math.max(start, 1), end],
  );
  build.gauge.enter('tree');
  build.set({ chunkShift: Math.log2(taskItems) });

  await build.run('buildChunkTree', chunks);
  await build.run('mendSpines', chunks);
  build.kernels.writeRoot();
}
