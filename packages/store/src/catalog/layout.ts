import { isShardFileName } from '@suffixmill/format';
import { decodeName, encodeName, isName } from './names.ts';

export const SHARDS = 'shards/';
export const MANIFESTS = 'manifests/';
export const STAGING = 'staging/';
export const RESULTS = 'results/';
export const NAMES = 'names/';
export const NOTICES = 'cleaning/';

/**
 * Where each kind of file lies in a store. Stores outlive releases, so none of this may change.
 * The endings let clean-up tell our files from those in somebody else's `staging` or `results` folder.
 */
export const keys = {
  /** `file` is the name that manifests give it. It follows from the content, so versions share the file. */
  shard: (file: string): string => SHARDS + encodeName(file, 'shard file'),
  manifest: (index: string): string => `${MANIFESTS}${encodeName(index, 'index id')}.json`,
  /** A job's own files. With no `path`, the prefix of them all. */
  staging: (job: string, ...path: string[]): string =>
    `${STAGING}${encodeName(job, 'job id')}.job/${path.join('/')}`,
  /** What a `dedup` job wrote. */
  result: (job: string): string => `${RESULTS}${encodeName(job, 'job id')}.dedup.jsonl`,
  /** An empty file that says that clean-up is removing files now. */
  notice: (id: string): string => `${NOTICES}${id}.notice`,
  versions: (name: string): string => `${NAMES}${encodeName(name)}/`,
  version: (name: string, version: string): string =>
    `${keys.versions(name)}${encodeName(version, 'version')}.json`,
};

export interface VersionKey {
  name: string;
  version: string;
}

/** Undefined for a file that is not a version's record, such as an editor's backup of one. */
export function parseVersionKey(key: string): VersionKey | undefined {
  const [name, version] = /^names\/([^/]+)\/([^/]+)\.json$/.exec(key)?.slice(1).map(decodeName) ?? [];
  return isName(name) && isName(version) && keys.version(name, version) === key
    ? { name, version }
    : undefined;
}

/** The job that a staged file or a result belongs to. */
export function jobOf(key: string): string | undefined {
  const match = /^staging\/([^/]+)\.job\/|^results\/([^/]+)\.dedup\.jsonl$/.exec(key);
  return match ? decodeName(match[1] ?? match[2]) : undefined;
}

export function isShardKey(key: string): boolean {
  return key.startsWith(SHARDS) && isShardFileName(key.slice(SHARDS.length));
}

/** The id of the index whose manifest this is. */
export function indexOf(key: string): string | undefined {
  return /^manifests\/([\da-f]{16,})\.json$/.exec(key)?.[1];
}
