/**
 * The questions that read every suffix of the corpus, in one order over all shards.
 *
 *     order/    that order: each shard's arrays, streamed from disk, through an LCP-aware merge
 *     run/      memory, threads and progress
 *     repeats/  `repeats`, `common` and `stats`
 *     dedup/    `dedup`
 */
export { dedup } from './dedup/dedup.ts';
export { common, eachRepeat, repeats } from './repeats/repeats.ts';
export { stats } from './repeats/stats.ts';
