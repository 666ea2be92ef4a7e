import type { Build } from './build.ts';
import { cut } from './ranges.ts';

const PREFIX_BYTES = 32;

/** Fills the LCP array from the suffix array, as kernels/lcp-shallow.ts and lcp-deep.ts describe. */
export async function buildLcpOnPool(build: Build): Promise<void> {
  const { symbols, width } = build.shape;
  const { children, chunkReaches } = build.layout;
  const { taskItems, shallowSymbols } = build.tuning;
  const chunks = cut(0, symbols, taskItems);
  build.set({ inTextOrder: children, deepLength: Math.min(shallowSymbols, PREFIX_BYTES / width) });

  build.gauge.enter('shallow');
  await build.run('markShallow', chunks);
  await build.run('compareNeighbours', chunks);

  build.gauge.enter('deep');
  await build.run('sampleReaches', [[taskItems, chunkReaches]]);
  const reaches = build.integers(chunkReaches, chunks.length);
  await build.run(
    'findReaches',
    chunks.map((chunk, i) => [...chunk, reaches[i]]),
  );
  await build.run('finishDeep', chunks);
}
