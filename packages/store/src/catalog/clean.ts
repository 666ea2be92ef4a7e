import { SuffixmillError } from '@suffixmill/core';
import { listAll, type Store, type StoredFile } from '../store.ts';
import { Catalog } from './catalog.ts';
import { indexOf, isShardKey, jobOf, MANIFESTS, RESULTS, SHARDS, STAGING } from './layout.ts';
import { type Needs, NeedsFinder, type RunningJob } from './needs.ts';
import { removeExpiredNotices } from './removal-notice.ts';
import { type GarbageTest, Sweeper } from './sweeper.ts';

const DAY_SECONDS = 24 * 3600;
/** An unfinished write does not say whose it is, so while any job runs, it gets at least this long. */
const WRITER_PATIENCE_MS = 3600_000;

export interface CleanOptions {
  /** How many versions of each name stay, the current one included. Default: 3. */
  keep?: number;
  /** Nothing that was written, or was a current version, within so many seconds is removed. Default: a day. */
  grace?: number;
  /** For how many seconds the results of `dedup` jobs stay. Default: for ever. */
  keepResults?: number;
  /** Only report. */
  dryRun?: boolean;
}

interface CleanRequest extends CleanOptions {
  /** The jobs that are queued or running now. It is called several times. */
  running(): Promise<RunningJob[]>;
}

/** What was removed, or in a dry run would be. The numbers count files. */
export interface CleanReport {
  dryRun: boolean;
  versions: { name: string; version: string }[];
  manifests: number;
  shards: number;
  staging: number;
  results: number;
  unfinished: number;
  /** The size of all but the unfinished writes. */
  bytes: number;
}

/**
 * Removes what no kept version and no running job needs. Records go before manifests and manifests before
 * shards, so wherever it stops, every version that is left is whole. If it cannot read what a kept version
 * needs, it fails and removes nothing.
 */
export async function cleanStore(store: Store, options: CleanRequest): Promise<CleanReport> {
  const { keep = 3, grace = DAY_SECONDS, keepResults = Infinity, dryRun = false } = options;
  checkLimits(keep, grace, keepResults);
  const now = Date.now();
  const cutoff = now - grace * 1000;
  const catalog = new Catalog(store);
  const finder = new NeedsFinder(catalog, { keep, cutoff, running: options.running });
  let removedRecords: Set<string> | undefined;
  const sweeper = new Sweeper(store, { cutoff, dryRun, findNeeds: () => finder.find(removedRecords) });
  const sweep = async (prefix: string, isGarbage: GarbageTest): Promise<number> =>
    (await sweeper.sweep(await listAll(store, prefix), isGarbage)).length;
  const isOldResult: GarbageTest = (file, needs) =>
    +file.modified <= now - keepResults * 1000 && isOfEndedJob(file, needs);

  const records = await sweeper.sweep(await catalog.files(), ({ key }, { expired }) => expired.has(key));
  // A record that is still there keeps its files, even if it has expired since.
  removedRecords = new Set(records.map(({ key }) => key));
  const manifests = await sweep(MANIFESTS, ({ key }, { files }) => !!indexOf(key) && !files.has(key));
  const shards = await sweep(SHARDS, ({ key }, { files }) => isShardKey(key) && !files.has(key));
  const staging = await sweep(STAGING, isOfEndedJob);
  const results = await sweep(RESULTS, isOldResult);
  const patience = (await options.running()).length > 0 ? WRITER_PATIENCE_MS : 0;
  const unfinished = await sweepUnfinished(store, Math.min(cutoff, now - patience), dryRun);
  if (!dryRun) await removeExpiredNotices(store);

  const versions = records.map(({ name, version }) => ({ name, version }));
  return { dryRun, versions, manifests, shards, staging, results, unfinished, bytes: sweeper.bytes };
}

function isOfEndedJob({ key }: StoredFile, { jobs }: Needs): boolean {
  const job = jobOf(key);
  return job !== undefined && !jobs.has(job);
}

async function sweepUnfinished(store: Store, cutoff: number, dryRun: boolean): Promise<number> {
  let count = 0;
  for await (const { key, modified, discard } of store.unfinishedWrites()) {
    // A bucket may be shared with other programs.
    const isOurs = key === undefined || isShardKey(key) || (jobOf(key) ?? indexOf(key)) !== undefined;
    if (!isOurs || +modified > cutoff) continue;
    if (!dryRun) await discard();
    count++;
  }
  return count;
}

function checkLimits(keep: number, ...seconds: number[]): void {
  if (!Number.isInteger(keep) || keep < 1) {
    throw new SuffixmillError(
      'invalid_argument',
      `keep must be 1 or more, not ${keep}: the current version always stays.`,
    );
  }
  if (!seconds.every((time) => time >= 0)) {
    throw new SuffixmillError('invalid_argument', 'the age of what is removed must be 0 seconds or more.');
  }
}
