import type { Build } from '../build.ts';
import { Allocator, type SortLayout } from '../layout.ts';
import { cut, type Range } from '../ranges.ts';

/** What items are sorted by, as in kernels/partition.ts. */
export const SORT_KEY = { prefix: 0, triple: 1, rank: 2 } as const;

export interface Ordering {
  sortKey: (typeof SORT_KEY)[keyof typeof SORT_KEY];
  /** For prefixes: how many bits the items are known to share. */
  depth: number;
}

/** Ranges of slots that are in order among themselves, and have no key in common. */
export interface Pieces {
  /** Each fits in one task, which has yet to sort it. */
  small: Range[];
  /** Each is too large for one task, but all its keys are equal. */
  uniform: Range[];
}

interface Giant {
  range: Range;
  splitters: number;
  splitterCount: number;
  stripes: { range: Range; histogram: number }[];
}

const DRAWS_PER_SPLITTER = 8;
/** Enough that the threads end together, and few enough that summing their histograms takes no time. */
const STRIPES_PER_THREAD = 24;

/** Cuts ranges of `order` into pieces that threads can finish alone, by parallel passes of counting sort. */
export async function partition(
  build: Build,
  layout: SortLayout,
  ranges: Range[],
  ordering: Ordering,
): Promise<Pieces> {
  const isGiant = ([start, end]: Range): boolean => end - start > build.tuning.taskItems;
  const pieces: Pieces = { small: [], uniform: [] };
  for (let unsorted = ranges; unsorted.length > 0; ) {
    for (const range of unsorted) if (!isGiant(range) && range[1] > range[0]) pieces.small.push(range);
    const giants = await planGiants(build, layout, unsorted.filter(isGiant), ordering);
    await countDigits(build, giants, ordering);
    const bucketEnds = giants.map((giant) => sumHistograms(build, giant));
    await distribute(build, giants);
    unsorted = giants.flatMap(({ range }, i) =>
      gatherBuckets(build, range[0], bucketEnds[i], pieces.uniform),
    );
  }
  return pieces;
}

async function planGiants(build: Build, layout: SortLayout, ranges: Range[], ordering: Ordering) {
  const { taskItems, pieceItems, splitters: mostSplitters } = build.tuning;
  const tables = new Allocator(layout.tables);
  const plans = ranges.map((range) => {
    const wanted = Math.min(2 ** Math.ceil(Math.log2((range[1] - range[0]) / pieceItems)), mostSplitters);
    return { range, wanted, splitters: tables.take(8 * wanted) };
  });
  const splitterCounts = await build.run(
    'chooseSplitters',
    plans.map(({ range, wanted, splitters }) => {
      const draws = Math.min(DRAWS_PER_SPLITTER * wanted, taskItems);
      return [...range, ordering.sortKey, ordering.depth, splitters, wanted, draws];
    }),
  );
  const items = ranges.reduce((sum, [start, end]) => sum + end - start, 0);
  const stripeItems = Math.max(taskItems, Math.ceil(items / (STRIPES_PER_THREAD * build.threads)));
  return plans.map(({ range, splitters }, i): Giant => {
    const splitterCount = splitterCounts[i];
    const stripes = cut(...range, stripeItems).map((range) => ({
      range,
      histogram: tables.take(8 * splitterCount),
    }));
    return { range, splitters, splitterCount, stripes };
  });
}

async function countDigits(build: Build, giants: Giant[], { sortKey, depth }: Ordering): Promise<void> {
  await build.run(
    'countDigits',
    giants.flatMap(({ splitters, splitterCount, stripes }) =>
      stripes.map(({ range, histogram }) => [...range, sortKey, depth, splitters, splitterCount, histogram]),
    ),
  );
}

/** Turns each stripe's counts into the slots where its items go, and returns where each bucket ends. */
function sumHistograms(build: Build, { range, splitterCount, stripes }: Giant): Uint32Array {
  const histograms = stripes.map(({ histogram }) => build.integers(histogram, 2 * splitterCount));
  const bucketEnds = new Uint32Array(2 * splitterCount);
  for (let digit = 0, slot = range[0]; digit < bucketEnds.length; digit++) {
    for (let stripe = 0; stripe < histograms.length; stripe++) {
      const count = histograms[stripe][digit];
      histograms[stripe][digit] = slot;
      slot += count;
    }
    bucketEnds[digit] = slot;
  }
  return bucketEnds;
}

async function distribute(build: Build, giants: Giant[]): Promise<void> {
  const stripes = giants.flatMap((giant) => giant.stripes);
  await build.run(
    'distribute',
    stripes.map(({ range, histogram }) => [...range, histogram]),
  );
  await build.run(
    'copyBack',
    stripes.map(({ range }) => range),
  );
}

/** Joins small neighbouring buckets, and sets the giants of one key aside in `uniform`. Returns the rest. */
function gatherBuckets(build: Build, first: number, bucketEnds: Uint32Array, uniform: Range[]): Range[] {
  const { taskItems, pieceItems } = build.tuning;
  const ranges: Range[] = [];
  for (let digit = 0, start = first; digit < bucketEnds.length; start = bucketEnds[digit++]) {
    const end = bucketEnds[digit];
    const last = ranges.at(-1);
    if (digit % 2 === 1 && end - start > taskItems) uniform.push([start, end]);
    else if (last?.[1] === start && end - last[0] <= pieceItems) last[1] = end;
    else if (end > start) ranges.push([start, end]);
  }
  return ranges;
}

/** Cuts uniform pieces into tasks, each of which is told where its piece starts. */
export function stripesOf(
  build: Build,
  uniform: Range[],
): [start: number, end: number, pieceStart: number][] {
  return uniform.flatMap((piece) =>
    cut(...piece, build.tuning.taskItems).map((range) => [...range, piece[0]]),
  );
}
