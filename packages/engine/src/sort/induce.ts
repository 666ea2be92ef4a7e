import type { Build } from '../build.ts';
import { cut, type Range } from '../ranges.ts';
import type { Census } from './census.ts';

const BUCKET_FIELDS = 4;

/** Fills the suffix array from the sorted LMS suffixes, as kernels/induce.ts describes. */
export async function induceAll(build: Build, census: Census): Promise<void> {
  const { symbols, documents } = build.shape;
  const { taskItems, blockSlots } = build.tuning;
  const slots = documents + symbols;
  const buckets = writeBuckets(build, census);
  const heads = build.integers(build.layout.heads, census.counts.l.length);

  build.gauge.enter('induceUp');
  await build.run('seedDocumentEnds', cut(0, documents, taskItems));
  await build.run('seedBuckets', cut(documents, slots, taskItems));
  for (let symbol = 0; symbol < heads.length; symbol++) heads[symbol] = buckets[BUCKET_FIELDS * symbol];
  await scan(build, cut(0, slots, blockSlots), 0);

  build.gauge.enter('induceDown');
  for (let symbol = 0; symbol < heads.length; symbol++)
    heads[symbol] = buckets[BUCKET_FIELDS * (symbol + 1)] - 1;
  await scan(build, cut(documents, slots, blockSlots).reverse(), 1);
}

/** One scan, and then the slots that it leapt over (see kernels/leaps.ts). */
async function scan(build: Build, blocks: Range[], isDown: 0 | 1): Promise<void> {
  const leapCount = build.integers(build.layout.leaps, 1).fill(0);
  await build.run(
    'induceBlock',
    blocks.map(([start, end]) => [start, end, isDown]),
  );
  const leaps = Array.from({ length: leapCount[0] }, (_, i) =>
    build.integers(build.layout.leaps + 4 + 12 * i, 3),
  );
  await build.run(
    'fillLeap',
    leaps.flatMap(([first, width, rounds]) =>
      cut(width, width * rounds, build.tuning.taskItems).map((range) => [...range, first, width, isDown]),
    ),
  );
}

/** For each symbol: where its bucket, its S suffixes and its LMS suffixes start, and the rank of the first LMS. */
function writeBuckets(build: Build, { counts: { l, s, lms } }: Census): Uint32Array {
  const buckets = build.integers(build.layout.buckets, BUCKET_FIELDS * (l.length + 1));
  let [slot, rank] = [build.shape.documents, 0];
  for (let symbol = 0, row = 0; symbol < l.length; symbol++, row += BUCKET_FIELDS) {
    buckets[row] = slot;
    buckets[row + 1] = slot + l[symbol];
    buckets[row + 2] = slot + l[symbol] + s[symbol];
    buckets[row + 3] = rank;
    slot += l[symbol] + s[symbol] + lms[symbol];
    rank += lms[symbol];
  }
  buckets[BUCKET_FIELDS * l.length] = slot;
  return buckets;
}
