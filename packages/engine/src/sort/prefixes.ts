import type { Build } from '../build.ts';
import type { SortLayout } from '../layout.ts';
import { cut, type Range } from '../ranges.ts';
import { partition, SORT_KEY, stripesOf } from './partition.ts';

/**
 * Radix sorts the LMS suffixes by their prefixes, into `order` and `ties`, and writes their `names`.
 * Most of an ordinary text is in its final order afterwards, and DC3 passes over that part.
 */
export async function nameByPrefixes(build: Build, layout: SortLayout, lmsCount: number): Promise<void> {
  const { keyBits, taskItems } = build.tuning;
  build.gauge.enter('prefixes');
  build.set({ level: 0 });
  await build.run('numberItems', cut(0, lmsCount, taskItems));
  build.bytes(layout.ties, lmsCount + 1)[lmsCount] = 0;

  const order = build.integers(layout.order, lmsCount);
  const tasks: [start: number, end: number, depth: number][] = [];
  const alike: Range[] = [];
  for (let depth = 0, unnamed: Range[] = [[0, lmsCount]]; unnamed.length > 0; depth += keyBits) {
    const { small, uniform } = await partition(build, layout, unnamed, { sortKey: SORT_KEY.prefix, depth });
    for (const range of small) tasks.push([...range, depth]);
    unnamed = [];
    const { kernels } = build;
    for (const range of uniform) {
      (kernels.mayShareName(order[range[0]], depth + keyBits) ? alike : unnamed).push(range);
    }
  }
  await build.run('sortByPrefix', tasks);
  await build.run('nameAlike', stripesOf(build, alike));
}
