import { SuffixmillError } from '@suffixmill/core';
import { forEachAtOnce, SMALL_FILES_AT_ONCE } from '../at-once.ts';
import { listAll, type Store, type StoredFile } from '../store.ts';
import { Catalog } from './catalog.ts';
import { indexOf, isShardKey, jobOf, MANIFESTS, SHARDS, type VersionKey } from './layout.ts';
import { type Needs, NeedsFinder, type RunningJob } from './needs.ts';

const DAY_SECONDS = 24 * 3600;
/** What is needed is worked out again for each batch, so a job that starts during a long clean-up is seen. */
const BATCH_FILES = 500;
/** An unfinished write does not say whose it is, so while any job runs, it gets at least this long. */
const WRITER_PATIENCE_MS = 3600_000;

export interface CleanOptions {
  /** How many versions of each name stay, the current one included. Default: 3. */
  keep?: number;
  /** Nothing that was written, or was a current version, within this time is removed. Default: a day. */
  graceSeconds?: number;
  /** How long the results of `dedup` jobs stay. Default: for ever. */
  resultSeconds?: number;
  /** Only report. */
  dryRun?: boolean;
  /** The jobs that are queued or running now. It is called several times. */
  running(): Promise<RunningJob[]>;
}

/** What was removed, or in a dry run would be. The numbers count files. */
export interface CleanReport {
  dryRun: boolean;
  versions: VersionKey[];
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
export async function cleanStore(store: Store, options: CleanOptions): Promise<CleanReport> {
  const { keep = 3, graceSeconds = DAY_SECONDS, resultSeconds = Infinity, dryRun = false } = options;
  checkLimits(keep, graceSeconds, resultSeconds);
  const now = Date.now();
  const cutoff = now - graceSeconds * 1000;
  const catalog = new Catalog(store);
  const finder = new NeedsFinder(catalog, { keep, cutoff, running: options.running });
  let needs = await finder.find();
  let removedRecords: Set<string> | undefined;
  let bytes = 0;

  async function sweep<F extends StoredFile>(
    files: F[],
    isGarbage: (file: F, needs: Needs) => boolean,
  ): Promise<F[]> {
    const candidates = files.filter((file) => +file.modified <= cutoff && isGarbage(file, needs));
    const removed = new Set<F>();
    for (let start = 0; start < candidates.length; start += BATCH_FILES) {
      needs = await finder.find(removedRecords);
      const batch = candidates.slice(start, start + BATCH_FILES).filter((file) => isGarbage(file, needs));
      await forEachAtOnce(batch, SMALL_FILES_AT_ONCE, async (file) => {
        if (!dryRun && !(await removeIfStillOld(store, file.key, cutoff))) return;
        removed.add(file);
        bytes += file.size;
      });
    }
    return candidates.filter((file) => removed.has(file));
  }

  const count = async (
    prefix: string,
    isGarbage: (file: StoredFile, needs: Needs) => boolean,
  ): Promise<number> => (await sweep(await listAll(store, prefix), isGarbage)).length;
  const resultCutoff = now - resultSeconds * 1000;
  const versions = await sweep(await catalog.files(), ({ key }, { expired }) => expired.has(key));
  // A record that is still there keeps its files, even if it has expired since.
  removedRecords = new Set(versions.map(({ key }) => key));
  return {
    dryRun,
    versions: versions.map(({ name, version }) => ({ name, version })),
    manifests: await count(MANIFESTS, ({ key }, { files }) => indexOf(key) !== undefined && !files.has(key)),
    shards: await count(SHARDS, ({ key }, { files }) => isShardKey(key) && !files.has(key)),
    staging: await count('staging/', isOfEndedJob),
    results: await count(
      'results/',
      (file, needs) => +file.modified <= resultCutoff && isOfEndedJob(file, needs),
    ),
    unfinished: await sweepUnfinished(
      store,
      Math.min(cutoff, needs.jobs.size > 0 ? now - WRITER_PATIENCE_MS : now),
      dryRun,
    ),
    bytes,
  };
}

function isOfEndedJob({ key }: StoredFile, { jobs }: Needs): boolean {
  const job = jobOf(key);
  return job !== undefined && !jobs.has(job);
}

/** A job may have written the same file again since it was listed. */
async function removeIfStillOld(store: Store, key: string, cutoff: number): Promise<boolean> {
  const file = await store.stat(key);
  if (!file || +file.modified > cutoff) return false;
  await store.remove(key);
  return true;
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
