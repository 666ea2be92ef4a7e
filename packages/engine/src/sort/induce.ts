import type { Build } from '../build.ts';
import { cut } from '../ranges.ts';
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
  await build.run(
    'induceBlock',
    cut(0, slots, blockSlots).map((block) => [...block, 0]),
  );

  build.gauge.enter('induceDown');
  for (let symbol = 0; symbol < heads.length; symbol++)
    heads[symbol] = buckets[BUCKET_FIELDS * (symbol + 1)] - 1;
  await build.run(
    'induceBlock',
    cut(documents, slots, blockSlots)
      .reverse()
      .map((block) => [...block, 1]),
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
