import { sortSuffixes, symbolView } from '@suffixmill/core';
import { Build } from './build.ts';
import { layOut, MOST_SYMBOL_VALUES } from './layout.ts';
import { buildLcpOnPool } from './lcp.ts';
import { runPhases } from './phases.ts';
import type { Pool } from './pool/pool.ts';
import { cut } from './ranges.ts';
import { findAlphabetSize } from './sort/census.ts';
import { sortSuffixesOnPool } from './sort/sort.ts';
import { buildTreeOnPool } from './tree.ts';
import type { Tuning } from './tuning.ts';
import type { Algorithm, BuildRequest, BuiltTree, ShardShape } from './types.ts';

/** Builds a shard of at least two symbols in the pool's memory. */
export async function buildOnPool(
  pool: Pool,
  request: BuildRequest,
  shape: ShardShape,
  tuning: Tuning,
): Promise<BuiltTree> {
  const { symbols, width, documents } = shape;
  const layout = layOut(shape, pool.threads, tuning);
  pool.reserve(layout.end);
  const build = new Build(pool, request, shape, layout, tuning);
  const text = symbolView(width, pool.buffer, layout.text, symbols);
  build.integers(layout.documentEnds, documents).set(request.documentEnds);
  await Promise.all([request.load(text), pool.start()]);

  let algorithm: Algorithm = 'dc3';
  const built = await runPhases(text, request, {
    async sort() {
      build.gauge.enter('encode');
      if (layout.boundaries) await build.run('markBoundaries', cut(0, (symbols >>> 3) + 1, tuning.taskItems));
      const alphabetSize = await findAlphabetSize(build);
      if (alphabetSize > MOST_SYMBOL_VALUES) algorithm = 'sais';
      const suffixArray = build.integers(layout.suffixArray, symbols);
      if (algorithm === 'dc3') await sortSuffixesOnPool(build, alphabetSize);
      else suffixArray.set(sortSuffixes(text, request.documentEnds));
      return suffixArray;
    },
    lcp: () => buildLcpOnPool(build).then(() => build.integers(layout.lcp, symbols)),
    tree: () => buildTreeOnPool(build).then(() => build.integers(layout.children, symbols)),
  });
  return { ...built, algorithm };
}
